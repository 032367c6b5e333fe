package org.tessera.core.internal.summary;

import org.tessera.core.internal.order.Ranking;

/**
 * One output in one replicate.
 *
 * @param mean that of the moments, adjusted by any control variates
 * @param baseMean the same of the base model
 * @param ranking its values; loaded only if the run asks for quantiles
 */
public record Replicate(SampleMoments moments, WeightSummary weights, double mean, double baseMean, Ranking ranking) {}
