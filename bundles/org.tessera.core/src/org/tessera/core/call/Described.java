package org.tessera.core.call;

/** A method, distribution, function or model, which an experiment calls by name. */
public interface Described {
    /** Returns its name and parameters. */
    Signature signature();
}
