package org.tessera.core.internal.estimate;

/**
 * What every replicate of one model under one plan has in common.
 *
 * @param levels the probabilities whose quantiles are wanted
 * @param keep how many of the first replicates are kept whole
 * @param reweighted whether the weights hold likelihood ratios, so that they sum to 1 only on average
 */
public record Layout(int size, double[] levels, int keep, boolean weighted, boolean reweighted) {}
