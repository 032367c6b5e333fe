package com.example;

import org.tessera.core.call.Arguments;
import org.tessera.core.sampling.SamplingMethod;
import org.tessera.core.testing.MethodContract;
import org.tessera.experiment.catalog.Catalog;

/** The contract, on a method by its name. */
public final class Contract {
    private Contract() {}

    /** Runs it. */
    public static void main(String[] args) {
        SamplingMethod method = Catalog.installed().methods().find(args[0]).orElseThrow();
        MethodContract.check(method, Arguments.NONE);
    }
}
