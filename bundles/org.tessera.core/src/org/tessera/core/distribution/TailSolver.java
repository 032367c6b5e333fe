package org.tessera.core.distribution;

/** Finds the value that leaves a given probability in one tail. */
@FunctionalInterface
interface TailSolver {
    /** Returns that value exactly. {@code guess} is close to it, or NaN. */
    double solve(boolean upper, double tail, double guess);
}
