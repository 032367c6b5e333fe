package org.tessera.core.call;

/** A method, distribution or function, which an experiment calls by name. */
public interface Described {
    /** Returns its name and parameters. */
    Signature signature();
}
