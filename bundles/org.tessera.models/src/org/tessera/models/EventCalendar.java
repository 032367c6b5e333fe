package org.tessera.models;

import java.util.PriorityQueue;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Draws;

/** The clock and the pending events of one run. Events at one time happen in the order in which they were scheduled. */
final class EventCalendar {
    private record Event(double time, double roundingError, long order, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return time == other.time ? Long.compare(order, other.order) : time < other.time ? -1 : 1;
        }
    }

    private final PriorityQueue<Event> pending = new PriorityQueue<>();
    private long scheduled;
    private double now;

    /** The rounding error in {@link #now}. It is added to the next delay, so that decimal delays do not drift. */
    private double roundingError;

    /** Tells whether one time is later than another by more than rounding: 3 * 0.1 and 0.3 are meant to tie. */
    static boolean isLater(double time, double other) {
        return time * (1 - 1e-12) > other;
    }

    /** Draws a value that cannot be negative, such as a duration. */
    static double drawNonNegative(Draws draws, String input) {
        double value = draws.next(input);
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new ArgumentException("it drew " + input + " = " + Numerals.plain(value) + ". Give " + input
                    + " a distribution that is finite and never negative, such as lognormal or gamma.");
        }
        return value;
    }

    double now() {
        return now;
    }

    void schedule(double delay, Runnable action) {
        double step = delay + roundingError;
        double time = now + step;
        // Knuth's two-sum gives the exact rounding error of now + step.
        double taken = time - now;
        double rest = now - (time - taken) + (step - taken);
        pending.add(new Event(time, Double.isNaN(rest) ? 0 : rest, scheduled++, action));
    }

    /** Makes events happen until there are none left. */
    void run() {
        runUntil(Double.POSITIVE_INFINITY);
    }

    /** Makes events happen up to and including a time. */
    void runUntil(double end) {
        while (!pending.isEmpty() && pending.element().time <= end) {
            Event next = pending.remove();
            now = next.time;
            roundingError = next.roundingError;
            next.action.run();
        }
    }
}
