package org.tessera.core.sampling;

import java.util.Arrays;
import java.util.HashSet;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Numerals;
import org.tessera.core.random.RandomStream;

/** The primes that size the sub-runs of refined descriptive sampling. */
final class PrimePool {
    private static final int LARGEST = 1_000_000;
    private static final int DEFAULT_MIN = 7;

    private final int[] primes;
    private final boolean inOrder;

    private PrimePool(int[] primes, boolean inOrder) {
        this.primes = primes;
        this.inOrder = inOrder;
    }

    static PrimePool of(Arguments options, int size) {
        if (options.has("primes")) {
            if (options.has("min_prime") || options.has("max_prime")) {
                throw new ArgumentException("give either primes, or min_prime and max_prime, not both");
            }
            return new PrimePool(listed(options.vector("primes")), true);
        }
        int min = options.has("min_prime") ? options.integer("min_prime", 2, LARGEST) : DEFAULT_MIN;
        int first = Primes.nextPrime(min);
        int max = options.has("max_prime")
                ? options.integer("max_prime", 2, LARGEST)
                : Math.max(first, Math.min(size, LARGEST));
        if (first > max) {
            throw new ArgumentException("there is no prime from " + min + " to " + max + "; raise max_prime to " + first
                    + " or lower min_prime");
        }
        return new PrimePool(
                IntStream.iterate(first, p -> p <= max, p -> Primes.nextPrime(p + 1))
                        .toArray(),
                false);
    }

    private static int[] listed(double[] numbers) {
        var seen = new HashSet<Double>();
        for (double number : numbers) {
            if (number != Math.rint(number) || number > LARGEST || !Primes.isPrime((int) number)) {
                throw new ArgumentException(Numerals.plain(number) + " is not a prime below "
                        + Numerals.grouped(LARGEST) + "; write a list such as primes=[7, 11, 13]");
            }
            if (!seen.add(number)) {
                throw new ArgumentException("the prime " + Numerals.plain(number) + " is listed twice; list it once");
            }
        }
        return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
    }

    /** Returns the endless sizes of the sub-runs. No prime repeats until all have been used. */
    IntSupplier sequence(RandomStream stream) {
        return new IntSupplier() {
            private Deck deck = new Deck(primes.length);
            private int next;

            @Override
            public int getAsInt() {
                if (deck.isEmpty()) {
                    deck = new Deck(primes.length);
                }
                int place = inOrder ? next : deck.deal(stream);
                next = (next + 1) % primes.length;
                return primes[place];
            }
        };
    }

    /** Returns the primes of as many sub-runs as it takes to reach a size. */
    int[] cover(int size, RandomStream stream) {
        var chosen = IntStream.builder();
        IntSupplier sequence = sequence(stream);
        for (int covered = 0; covered < size; ) {
            int prime = sequence.getAsInt();
            chosen.add(prime);
            covered += prime;
        }
        return chosen.build().toArray();
    }
}
