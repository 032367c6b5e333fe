package org.tessera.core.internal.summary;

import java.util.function.ToDoubleFunction;

/**
 * A number that is taken from each replicate of an output. A run keeps its mean, sd and skewness over the replicates.
 *
 * @param name identifies it in a saved part, so it must never change
 */
public record Measure(String name, ToDoubleFunction<Replicate> value) {}
