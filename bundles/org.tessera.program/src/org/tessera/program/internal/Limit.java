package org.tessera.program.internal;

/** The limits on a program's size. The first two bound a run's cost, and the others that of building it. */
public enum Limit {
    /** The results that each row computes, once unused and repeated steps are gone. */
    OPERATIONS(250_000),
    /** The arguments of those steps. An operation on a whole vector has one for each element. */
    OPERANDS(3_000_000),
    /** The results of all the different steps, used or not. */
    STORED_OPERATIONS(1_000_000),
    /** The arguments and results of every application, those on constants and repeated ones too. */
    BUILDING_WORK(15_000_000);

    private final int most;

    Limit(int most) {
        this.most = most;
    }

    public int most() {
        return most;
    }

    void check(long amount, Origin origin) {
        if (amount > most) {
            throw new LimitException(this, origin);
        }
    }
}
