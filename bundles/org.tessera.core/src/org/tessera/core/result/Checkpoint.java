package org.tessera.core.result;

/** The standard error of an output's mean after some replicates. It leaves out any bias. */
public record Checkpoint(int replicates, double standardError) {}
