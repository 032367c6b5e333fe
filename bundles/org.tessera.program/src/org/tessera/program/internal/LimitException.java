package org.tessera.program.internal;

/** A program is past a limit. The front end words that for its user, since only it knows the remedy. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Limit limit;
    private final transient Origin origin;

    LimitException(Limit limit, Origin origin) {
        super(limit + " is past " + limit.most());
        this.limit = limit;
        this.origin = origin;
    }

    public Limit limit() {
        return limit;
    }

    /** Returns the origin of the step that passed the limit. */
    public Origin origin() {
        return origin;
    }
}
