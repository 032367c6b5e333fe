package org.tessera.models;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** Identical servers with one line, served in order of arrival. */
final class Station {
    private final EventCalendar calendar;
    private final int servers;
    private final DoubleSupplier service;
    private final DoubleConsumer departure;

    /** For each waiting customer: when it entered the system, and when it reached this station. */
    private final Queue<double[]> line = new ArrayDeque<>();

    private final TimeAverage waiting;
    private final TimeAverage busy;
    private double totalWait;
    private double longestWait;
    private int delayed;

    /** Calls {@code departure} for each customer that leaves, with the time at which it entered the system. */
    Station(EventCalendar calendar, int servers, DoubleSupplier service, DoubleConsumer departure) {
        this.calendar = calendar;
        this.servers = servers;
        this.service = service;
        this.departure = departure;
        waiting = new TimeAverage(calendar);
        busy = new TimeAverage(calendar);
    }

    void arrive(double entered) {
        if (busy.value() < servers) {
            busy.set(busy.value() + 1);
            serve(entered);
        } else {
            line.add(new double[] {entered, calendar.now()});
            waiting.set(line.size());
        }
    }

    private void serve(double entered) {
        calendar.schedule(service.getAsDouble(), () -> finish(entered));
    }

    private void finish(double entered) {
        if (line.isEmpty()) {
            busy.set(busy.value() - 1);
        } else {
            double[] next = line.remove();
            waiting.set(line.size());
            double wait = EventCalendar.isLater(calendar.now(), next[1]) ? calendar.now() - next[1] : 0;
            totalWait += wait;
            longestWait = wait > longestWait ? wait : longestWait;
            delayed += wait > 0 ? 1 : 0;
            serve(next[0]);
        }
        departure.accept(entered);
    }

    double totalWait() {
        return totalWait;
    }

    double longestWait() {
        return longestWait;
    }

    /** Returns how many customers have had to wait. */
    int delayed() {
        return delayed;
    }

    double meanLine(double end) {
        return waiting.average(end);
    }

    double utilisation(double end) {
        return busy.average(end) / servers;
    }
}
