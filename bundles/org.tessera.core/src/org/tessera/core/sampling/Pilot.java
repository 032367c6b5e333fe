package org.tessera.core.sampling;

/** Evaluates the model on streams that the run itself never uses, so that what is learnt causes no bias. */
@FunctionalInterface
public interface Pilot {
    /** Returns a column for each output, from one replicate of a design. */
    double[][] outputs(Design design);
}
