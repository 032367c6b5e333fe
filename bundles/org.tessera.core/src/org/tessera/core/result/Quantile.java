package org.tessera.core.result;

/** The estimate of the value below which an output falls with probability p. */
public record Quantile(double p, Estimate value) {}
