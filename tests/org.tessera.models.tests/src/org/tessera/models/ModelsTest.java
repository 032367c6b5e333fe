package org.tessera.models;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tessera.core.call.Arguments;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Distributions;
import org.tessera.core.model.Input;
import org.tessera.core.model.OnDemand;
import org.tessera.core.model.Simulation;
import org.tessera.core.model.SimulationFamily;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.RunException;
import org.tessera.core.run.Runner;
import org.tessera.core.sampling.Methods;

/** Each model against a hand calculation, and against theory. */
class ModelsTest {
    /** Runs on given values, each input's written as "name 1 2 3", and checks that it uses them all. */
    private static double[] byHand(SimulationFamily family, Arguments arguments, String... inputs) {
        var values = new HashMap<String, Iterator<String>>();
        for (String input : inputs) {
            Iterator<String> words = List.of(input.split(" ")).iterator();
            values.put(words.next(), words);
        }
        double[] results = family.create(arguments)
                .run(input -> Double.parseDouble(values.get(input).next()));
        assertTrue(values.values().stream().noneMatch(Iterator::hasNext));
        return results;
    }

    private static Distribution exponential(double mean) {
        return Distributions.of("exponential", Arguments.NONE.with("mean", mean));
    }

    /** Returns each result's mean under lhs, with the inputs in the order of the simulation's draws. */
    private static Map<String, Estimate> means(
            Simulation simulation, int size, int replicates, Distribution... inputs) {
        var model = new OnDemand(
                simulation,
                IntStream.range(0, inputs.length)
                        .mapToObj(j -> new Input(simulation.draws().get(j), inputs[j], 1))
                        .toList());
        var plan = new Plan("lhs", Methods.LHS.design(Arguments.NONE, List.of(), size), replicates, 1, List.of(), 0.95);
        return new Runner(model, 2)
                .run(plan, Monitor.none()).getFirst().outputs().stream()
                        .collect(Collectors.toMap(OutputResult::name, OutputResult::mean));
    }

    private static void assertMean(double expected, Estimate mean, int replicates) {
        assertEquals(expected, mean.estimate(), 4 * mean.replicateSd() / Math.sqrt(replicates));
    }

    /** Arrivals at 1, 2, 3 and 4. The third starts at 4 and the fourth at 6; they leave at 6, 4, 8 and 7. */
    @Test
    void aQueueWithTwoServers() {
        assertArrayEquals(
                new double[] {0.75, 2, 0.5, 3.75, 3 / 8.0, 12 / 16.0, 4, 8},
                byHand(
                        new QueueModel(),
                        Arguments.NONE.with("servers", 2).with("customers", 4),
                        "interarrival 1 1 1 1",
                        "service 5 2 4 1"));
    }

    @Test
    void aQueueThatClosesAtATimeServesThoseInside() {
        Arguments closing = Arguments.NONE.with("time", 10);
        assertArrayEquals(
                new double[] {1, 2, 0.5, 4.5, 2 / 15.0, 7 / 15.0, 2, 15},
                byHand(new QueueModel(), closing, "interarrival 8 1 2", "service 3 4"));
        assertArrayEquals(new double[] {0, 0, 0, 0, 0, 0, 0, 10}, byHand(new QueueModel(), closing, "interarrival 11"));
    }

    @Test
    void decimalTimesTieAsWholeOnesDo() {
        assertEquals(
                3, new QueueModel().create(Arguments.NONE.with("time", 0.3)).run(input -> 0.1)[6]);
        Simulation full =
                new QueueModel().create(Arguments.NONE.with("servers", 3).with("customers", 100_000));
        assertEquals(0, full.run(input -> input.equals("service") ? 0.9 : 0.3)[2]);
    }

    @Test
    void decimalAmountsReachTheReorderPoint() {
        Arguments policy = Arguments.NONE.with("reorder_at", 0).with("up_to", 1).with("periods", 110);
        double[] results = new InventoryModel().create(policy).run(input -> input.equals("demand") ? 0.1 : 0);
        assertArrayEquals(new double[] {1, 0, 11}, Arrays.copyOfRange(results, 2, 5));
    }

    /** The exact mean wait of the first customers of M/M/c, by the chain of how many each finds there. */
    private static double transientWait(int servers, double service, int customers) {
        double[] found = new double[customers + 1];
        found[0] = 1;
        double total = 0;
        for (int customer = 0; customer < customers; customer++) {
            double[] next = new double[customers + 1];
            double falling = 0;
            for (int n = customer + 1; n >= 0; n--) {
                falling += n > 0 ? found[n - 1] : 0;
                next[n] = falling / (1 + Math.min(n, servers) / service);
                falling -= next[n];
                total += n > servers ? found[n - 1] * (n - servers) * service / servers : 0;
            }
            found = next;
        }
        return total / customers;
    }

    @Test
    @Tag("slow")
    void theMeanWaitOfAnMm1QueueAndTheGainOfLhs() {
        assertEquals(3.119, transientWait(1, 0.8, 1000), 0.002);
        Estimate wait = means(new QueueModel().create(Arguments.NONE), 100, 1000, exponential(1), exponential(0.8))
                .get("mean_wait");
        assertMean(transientWait(1, 0.8, 1000), wait, 1000);
        assertTrue(wait.varianceRatio() > 2, "" + wait);
    }

    @Test
    @Tag("slow")
    void theMeanWaitOfAnMm3Queue() {
        Simulation queue =
                new QueueModel().create(Arguments.NONE.with("servers", 3).with("customers", 200));
        assertMean(
                transientWait(3, 2.5, 200),
                means(queue, 200, 100, exponential(1), exponential(2.5)).get("mean_wait"),
                100);
    }

    /**
     * Stock is 10, 6, then 1 from time 2, when 9 are ordered for 3.5. At 3 it is 2 short, and at 3.5 it is 7. At 4 it
     * is 2, and 8 are ordered, which come just in time for the demand at 5.
     */
    @Test
    void anInventoryWithABacklog() {
        assertArrayEquals(
                new double[] {22.5 / 5, 1 / 5.0, 1 - 2 / 21.0, 0.2, 2, 17, 2},
                byHand(
                        new InventoryModel(),
                        Arguments.NONE.with("reorder_at", 3).with("up_to", 10).with("periods", 5),
                        "demand 4 5 3 5 4",
                        "lead_time 1.5 1"),
                1e-15);
    }

    @Test
    void anInventoryWithLostSales() {
        assertArrayEquals(
                new double[] {(2 + 0 + 10) / 3.0, 0, 1 - 3 / 6.0, 1 / 3.0, 1, 10, 3},
                byHand(
                        new InventoryModel(),
                        Arguments.NONE
                                .with("reorder_at", 3)
                                .with("up_to", 10)
                                .with("periods", 3)
                                .with("start", 2)
                                .with("lost_sales", true),
                        "demand 5 0 1",
                        "lead_time 1"),
                1e-15);
    }

    /** An order is placed once exponential demands have passed S - s, which takes 1 + Poisson(2) periods. */
    @Test
    void ordersFollowRenewalTheory() {
        double[] renewal = new double[51];
        renewal[0] = 1;
        for (int t = 1; t < renewal.length; t++) {
            for (int gap = 1; gap <= t; gap++) {
                renewal[t] += PoissonDistribution.of(2).probability(gap - 1) * renewal[t - gap];
            }
        }
        Simulation inventory = new InventoryModel()
                .create(Arguments.NONE.with("reorder_at", 20).with("up_to", 40).with("periods", 50));
        assertMean(
                Arrays.stream(renewal).sum() - 1,
                means(inventory, 200, 100, exponential(10), exponential(2)).get("orders"),
                100);
    }

    /** The jobs leave the first machine at 3, 4 and 8, and the second at 5, 10 and 11. */
    @Test
    void aFlowShopOfTwoMachines() {
        assertArrayEquals(
                new double[] {11, 26 / 3.0, 10 / 3.0, 8 / 11.0, 8 / 11.0},
                byHand(
                        new FlowShopModel(),
                        Arguments.NONE.with("machines", 2).with("jobs", 3),
                        "machine1 3 1 4",
                        "machine2 2 5 1"),
                1e-14);
        assertEquals(
                9,
                byHand(
                        new FlowShopModel(),
                        Arguments.NONE.with("machines", 1).with("jobs", 2).with("arrivals", true),
                        "machine1 3 1",
                        "interarrival 1 7")[0]);
    }

    /** Two jobs on two machines take a1 + max(a2, b1) + b2. */
    @Test
    void theMakespanOfExponentialJobs() {
        Simulation shop =
                new FlowShopModel().create(Arguments.NONE.with("machines", 2).with("jobs", 2));
        assertMean(
                1 + (1 + 2 - 1 / 1.5) + 2,
                means(shop, 200, 100, exponential(1), exponential(2)).get("makespan"),
                100);
    }

    @Test
    void aNegativeTimeStopsTheRunAndNamesTheInput() {
        Distribution normal =
                Distributions.of("normal", Arguments.NONE.with("mean", 1).with("sd", 1));
        assertTrue(assertThrows(
                        RunException.class,
                        () -> means(new QueueModel().create(Arguments.NONE), 10, 2, exponential(1), normal))
                .getMessage()
                .contains("it drew service = -"));
    }
}
