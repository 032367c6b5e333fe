package org.tessera.models;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.model.Draws;
import org.tessera.core.model.Simulation;
import org.tessera.core.model.SimulationFamily;

/** The model {@code flowshop}: jobs through machines in series, in one order, with room to wait between them. */
public final class FlowShopModel implements SimulationFamily {
    private static final int MOST_MACHINES = 100;
    private static final int MOST_JOBS = 1_000_000;

    @Override
    public Signature signature() {
        return Signature.of(
                "flowshop",
                "Jobs through machines in series. Draws machine1, machine2 and so on, and with arrivals interarrival; "
                        + "provides makespan, mean_flow_time, mean_wait, utilisation1 and so on",
                List.of(
                        Parameter.of("machines", Kind.INTEGER).like("3"),
                        Parameter.of("jobs", Kind.INTEGER).like("20"),
                        Parameter.of("arrivals", Kind.FLAG).orElse("false")));
    }

    @Override
    public Simulation create(Arguments arguments) {
        return new Shop(
                numbered("machine", arguments.integer("machines", 1, MOST_MACHINES))
                        .toList(),
                arguments.integer("jobs", 1, MOST_JOBS),
                arguments.flag("arrivals"));
    }

    private static Stream<String> numbered(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number);
    }

    private record Shop(List<String> machines, int jobs, boolean arrivals) implements Simulation {
        @Override
        public List<String> draws() {
            return Stream.concat(machines.stream(), Stream.of("interarrival").filter(any -> arrivals))
                    .toList();
        }

        @Override
        public List<String> provides() {
            return Stream.concat(
                            Stream.of("makespan", "mean_flow_time", "mean_wait"),
                            numbered("utilisation", machines.size()))
                    .toList();
        }

        @Override
        public double[] run(Draws draws) {
            var calendar = new EventCalendar();
            double[] results = new double[3 + machines.size()];
            var stations = new ArrayList<Station>();
            DoubleConsumer onward = entered -> results[1] += (calendar.now() - entered) / jobs;
            for (String machine : machines.reversed()) {
                stations.addFirst(
                        new Station(calendar, 1, () -> EventCalendar.drawNonNegative(draws, machine), onward));
                onward = stations.getFirst()::arrive;
            }
            release(calendar, stations.getFirst(), draws, jobs);
            calendar.run();
            results[0] = calendar.now();
            for (int m = 0; m < stations.size(); m++) {
                results[2] += stations.get(m).totalWait() / jobs;
                results[3 + m] = stations.get(m).utilisation(calendar.now());
            }
            return results;
        }

        private void release(EventCalendar calendar, Station first, Draws draws, int left) {
            calendar.schedule(arrivals ? EventCalendar.drawNonNegative(draws, "interarrival") : 0, () -> {
                first.arrive(calendar.now());
                if (left > 1) {
                    release(calendar, first, draws, left - 1);
                }
            });
        }
    }
}
