package org.tessera.models;

import java.util.PriorityQueue;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Draws;

/** The clock and the pending events of one run. Events at one time happen in the order in which they were scheduled. */
final class Calendar {
    private record Event(double time, long order, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return time == other.time ? Long.compare(order, other.order) : time < other.time ? -1 : 1;
        }
    }

    private final PriorityQueue<Event> pending = new PriorityQueue<>();
    private long scheduled;
    private double now;

    /** Draws a value that cannot be negative, such as a duration. */
    static double amount(Draws draws, String input) {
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

    void after(double delay, Runnable action) {
        pending.add(new Event(now + delay, scheduled++, action));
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
            next.action.run();
        }
    }
}
