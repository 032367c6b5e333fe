package org.tessera.core.random;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.tessera.core.internal.loops.HotLoop;
import org.tessera.core.internal.loops.PlainLoops;

/**
 * A xoroshiro128++ stream, identified by a seed and the path of substreams that leads to it.
 *
 * <p>A substream depends on that path alone, never on how much its parent has drawn, so any thread or machine can
 * rebuild it. Drawing is not thread-safe.
 */
public final class RandomStream {
    private static final long BY_NUMBER = 0x243F6A8885A308D3L;
    private static final long BY_NAME = 0x13198A2E03707344L;

    private final long left;
    private final long right;
    private final XoRoShiRo128PlusPlus generator;

    private RandomStream(long left, long right) {
        this.left = left;
        this.right = right;
        generator = new XoRoShiRo128PlusPlus(left, right);
    }

    /** Returns the root stream of a seed. */
    public static RandomStream of(long seed) {
        var expansion = new SplitMix64(seed);
        return new RandomStream(expansion.nextLong(), expansion.nextLong());
    }

    /** Returns the independent stream with this number, at its start. */
    public RandomStream substream(long number) {
        return child(BY_NUMBER, number);
    }

    /** Returns the independent stream with this name, at its start. */
    public RandomStream substream(String name) {
        long hash = name.length();
        for (int i = 0; i < name.length(); i++) {
            hash = mix(hash) ^ name.charAt(i);
        }
        return child(BY_NAME, hash);
    }

    /** Three Feistel rounds: one-to-one in the label, so siblings never share a state. */
    private RandomStream child(long kind, long label) {
        long a = left ^ mix(right ^ kind) ^ mix(label);
        long b = right ^ mix(a);
        return new RandomStream(a ^ mix(b), b);
    }

    private static long mix(long bits) {
        return new SplitMix64(bits).nextLong();
    }

    /** Returns 64 uniform bits. */
    public long nextLong() {
        return generator.next();
    }

    /** Returns a uniform integer from 0 to {@code bound - 1}. */
    public int nextInt(int bound) {
        return index(nextLong(), bound);
    }

    /** Returns a uniform value strictly between 0 and 1: the midpoint of one of 2^52 equal parts. */
    public double nextUniform() {
        return PlainLoops.uniform(nextLong());
    }

    /**
     * Fills an array with independent values like those of {@link #nextUniform}, several times as fast. They come from
     * a SplitMix64 generator, which one draw of this stream seeds.
     */
    public void fill(double[] uniforms) {
        HotLoop.UNIFORMS.on(uniforms.length).uniforms(nextLong(), uniforms, uniforms.length);
    }

    /**
     * Maps uniform bits to an integer below {@code bound}, with a bias under 2^-33.
     */
    public static int index(long bits, int bound) {
        return (int) Math.unsignedMultiplyHigh(bits, bound);
    }
}
