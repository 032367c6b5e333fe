package org.tessera.models;

/** A quantity that changes in steps, and its average over time. */
final class TimeAverage {
    private final EventCalendar calendar;
    private double value;
    private double area;
    private double since;

    TimeAverage(EventCalendar calendar) {
        this.calendar = calendar;
    }

    double value() {
        return value;
    }

    void set(double next) {
        area += value * (calendar.now() - since);
        since = calendar.now();
        value = next;
    }

    /** Returns the average from 0 to a time that is no earlier than the last change. */
    double average(double end) {
        return end > 0 ? (area + value * (end - since)) / end : value;
    }
}
