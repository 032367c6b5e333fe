package org.tessera.experiment.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tessera.core.result.Profile;
import org.tessera.presentation.internal.plot.CdfReadout;
import org.tessera.presentation.internal.plot.DistributionPlots;
import org.tessera.presentation.internal.plot.Plot;
import org.tessera.presentation.internal.table.SelectedOutput;

/** What markers and tooltips read, against the exact cdf of functions of a uniform x. */
class CdfReadoutTest {
    private static final String UNIFORM = "'uniform(0, 1)'";
    private static final Pattern READING =
            Pattern.compile("Less than (\\S+): (?:under |over )?([\\d.]+)%(?: to (?:over )?([\\d.]+)%)?(, equal.*)?");

    /** A formula, with the true chance of less than a value. */
    private record Case(String formula, DoubleUnaryOperator below) {}

    private static double unit(double x) {
        return Math.clamp(x, 0.0, 1.0);
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case(
                        "6651000 + 2e10 * max(0, x - 0.995)",
                        y -> y <= 6651000 ? 0 : unit(0.995 + (y - 6651000) / 2e10)),
                new Case("min(1000 * x, 612.345)", y -> y > 612.345 ? 1 : unit(y / 1000)),
                new Case(
                        "if(x > 0.3 and x < 0.7, 0.54321, x)",
                        y -> y <= 0.54321 ? unit(Math.min(y, 0.3)) : unit(Math.max(y, 0.7))),
                new Case(
                        "x + 1000 * (x > 0.985)",
                        y -> y < 1000 ? unit(Math.min(y, 0.985)) : unit(Math.max(y - 1000, 0.985))),
                new Case("1.25 * floor(150 * x)", y -> unit(Math.ceil(y / 1.25) / 150)),
                new Case("floor(3 * x)", y -> unit(Math.ceil(y) / 3)));
    }

    /** Each replicate has one point in each of 4096 strata, so the sample's cdf is within 1/4096 of the truth. */
    @ParameterizedTest
    @MethodSource("cases")
    void aReadingIsTrueOfTheValueThatItNames(Case output) {
        // The stratum, twice the profile's tolerance since that is checked at medians only, and the last digit.
        check(PlotsTest.run(UNIFORM, output.formula(), ""), output.below(), 1 / 4096.0 + 1e-3 + 5e-4);
    }

    /** The largest of three uniforms has the cdf y^3, which the simplex's points show only through their weights. */
    @Test
    void anAtomHasItsWeight() {
        SelectedOutput shown = PlotsTest.run(
                "{ dist = 'uniform(0, 1)', count = 3 }",
                "max(max(x), 0.87654)",
                "methods = 'simplex(k=5)'\nreplicates = 8000");
        // Four standard errors of a share at most, at the least even weights.
        check(shown, y -> y <= 0.87654 ? 0 : unit(y * y * y), 4 * Math.sqrt(0.25 * 6 / 125 / 8000) + 1.5e-3);
    }

    private static void check(SelectedOutput shown, DoubleUnaryOperator truth, double tolerance) {
        Plot plot = DistributionPlots.ofOutput(shown, 0);
        CdfReadout reader = CdfReadout.of(plot.series().getLast());
        List<Double> values = shown.under(0).profile().values();
        double width = plot.x().max() - plot.x().min();
        Stream<Double> even = IntStream.rangeClosed(-9, 309)
                .mapToObj(i -> values.getFirst() + (values.getLast() - values.getFirst()) * i / 300);
        for (double x : Stream.concat(values.stream(), even).toList()) {
            String text = reader.at(reader.snap(x, width));
            Matcher reading = READING.matcher(text);
            assertTrue(reading.matches(), text);
            double chance =
                    truth.applyAsDouble(Double.parseDouble(reading.group(1).replace(",", "")));
            double low = Double.parseDouble(reading.group(2)) / 100;
            double high = reading.group(3) == null ? low : Double.parseDouble(reading.group(3)) / 100;
            assertTrue(chance > low - tolerance && chance < high + tolerance, text + ", not " + chance);
        }
    }

    @Test
    void aGapIsReadAsOneNumber() {
        Profile profile =
                PlotsTest.run(UNIFORM, "x + 1000 * (x > 0.985)", "").under(0).profile();
        // One stratum, and the profile's tolerance on each side.
        assertEquals(0.985, profile.chanceBelow(50), 1 / 4096.0 + 1e-3);
        assertEquals(0.985, profile.chanceBelow(950), 1 / 4096.0 + 1e-3);
        assertEquals("Less than 500: 98.5%", new CdfReadout(profile).at(500));
    }

    /** Release 0.1 saved only the percentiles, so its profile does not say where in a gap the cdf rises. */
    @Test
    void aCoarseProfileGivesBoundsAcrossAGap() {
        List<Double> cdf = List.of(0.0, 0.97, 0.98, 0.99, 1.0);
        var reader =
                new CdfReadout(new Profile(List.of(0.0, 97.0, 98.0, 1099.0, 1100.0), cdf, cdf, List.of(0.0, 98.0)));
        assertEquals(
                "Less than 50: 50.0%     Less than 200: 98.0% to 99.0%     Between: 48.0% to 49.0%",
                reader.between(200, 50));
    }

    @Test
    void anAtomIsNamedInFullAndItsBarStandsOnIt() {
        SelectedOutput shown = PlotsTest.run(UNIFORM, "6651000 + 2e8 * x * (x > 0.75)", "");
        var reader = new CdfReadout(shown.under(0).profile());
        double marker = reader.snap(7e6, 2e8);
        assertEquals("Less than 6,651,000: 0.0%, equal: 75.0%", reader.between(marker, marker));
        assertEquals("Less than 7,000,000: 75.0%", reader.at(7e6));
        Plot plot = DistributionPlots.ofOutput(shown, 0);
        double[] bar = PlotsTest.bins(plot).getFirst();
        assertEquals(6651000, (bar[0] + bar[1]) / 2, 1e-6);
        assertTrue(plot.csv().contains("Chance of less,Chance of this or less\r\n"), plot.csv());
        assertTrue(plot.csv().contains("Cumulative,6651000,0,0.75\r\n"), plot.csv());
    }

    @Test
    void roundingErrorIsHiddenOnlyWhereItPartsNoValues() {
        double sum = 0.1 + 0.2;
        List<Double> below = List.of(0.0, 0.5);
        List<Double> atMost = List.of(0.5, 1.0);
        assertEquals(
                "Less than 0.3: 50.0%, equal: 50.0%",
                new CdfReadout(new Profile(List.of(0.0, sum), below, atMost, below)).at(sum));
        assertEquals(
                "Less than 0.30000000000000004: 50.0%, equal: 50.0%",
                new CdfReadout(new Profile(List.of(0.3, sum), below, atMost, below)).at(sum));
    }

    @Test
    void aSmallChanceIsNotCalledZero() {
        assertEquals(
                List.of("0.0%", "under 0.01%", "0.01%", "99.99%", "over 99.99%", "100.0%"),
                Stream.of(0.0, 1e-5, 1e-4, 0.9999, 0.99999, 1.0)
                        .map(CdfReadout::percent)
                        .toList());
    }
}
