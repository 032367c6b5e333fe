package org.tessera.core.result;

/**
 * How much one input, with all its elements, drives one output.
 *
 * @param first Sobol's first-order index: the share of the variance that would go if the input were known
 * @param total the share that would be left if all the others were
 * @param rankCorrelation Spearman's, between the output and the input or the sum of its elements
 */
public record Effect(String input, Estimate first, Estimate total, Estimate rankCorrelation) {}
