package org.tessera.models;

import java.util.List;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.model.Draws;
import org.tessera.core.model.Simulation;
import org.tessera.core.model.SimulationFamily;

/** The model {@code queue}: G/G/c, starting empty. Arrivals stop at a count or a time, and all who came are served. */
public final class QueueModel implements SimulationFamily {
    private static final int MOST = 1_000_000;

    private static final List<String> DRAWS = List.of("interarrival", "service");
    private static final List<String> PROVIDES = List.of(
            "mean_wait",
            "max_wait",
            "share_delayed",
            "mean_sojourn",
            "mean_queue",
            "utilisation",
            "served",
            "duration");

    @Override
    public Signature signature() {
        return Signature.of(
                "queue",
                "Servers with one line. Draws " + String.join(" and ", DRAWS) + "; provides "
                        + String.join(", ", PROVIDES),
                List.of(
                        Parameter.of("servers", Kind.INTEGER).orElse("1"),
                        Parameter.of("customers", Kind.INTEGER).orElse("1000, unless time is given"),
                        Parameter.of("time", Kind.NUMBER).orElse("no limit")));
    }

    @Override
    public Simulation create(Arguments arguments) {
        return new Queueing(
                arguments.integer("servers", 1, MOST, 1),
                arguments.integer("customers", 1, MOST, arguments.has("time") ? Integer.MAX_VALUE : 1000),
                arguments.has("time") ? arguments.positive("time") : Double.POSITIVE_INFINITY);
    }

    private record Queueing(int servers, int customers, double time) implements Simulation {
        @Override
        public List<String> draws() {
            return DRAWS;
        }

        @Override
        public List<String> provides() {
            return PROVIDES;
        }

        @Override
        public double[] run(Draws draws) {
            return new Run(this, draws).results();
        }
    }

    private static final class Run {
        private final EventCalendar calendar = new EventCalendar();
        private final Queueing queue;
        private final Draws draws;
        private final Station station;
        private final Runnable arrival = this::arrive;
        private double totalSojourn;
        private int arrived;

        Run(Queueing queue, Draws draws) {
            this.queue = queue;
            this.draws = draws;
            station = new Station(
                    calendar,
                    queue.servers,
                    () -> EventCalendar.drawNonNegative(draws, "service"),
                    entered -> totalSojourn += calendar.now() - entered);
        }

        private void expectNext() {
            double gap = EventCalendar.drawNonNegative(draws, "interarrival");
            if (!EventCalendar.isLater(calendar.now() + gap, queue.time)) {
                calendar.schedule(gap, arrival);
            }
        }

        private void arrive() {
            station.arrive(calendar.now());
            if (++arrived < queue.customers) {
                expectNext();
            }
        }

        double[] results() {
            expectNext();
            calendar.run();
            double end = arrived < queue.customers ? Math.max(calendar.now(), queue.time) : calendar.now();
            double count = Math.max(1, arrived);
            return new double[] {
                station.totalWait() / count,
                station.longestWait(),
                station.delayed() / count,
                totalSojourn / count,
                station.meanLine(end),
                station.utilisation(end),
                arrived,
                end
            };
        }
    }
}
