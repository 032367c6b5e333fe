package org.tessera.core.result;

/**
 * The place of an output in a vector.
 *
 * @param index from 0, so that of {@code y[1]} is 0
 * @since 0.2
 */
public record VectorElement(String vector, int index) {}
