package org.tessera.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.Methods;
import org.tessera.core.sampling.SamplingMethod;

class SimplexMethodTest {
    private static Design design(int d, Arguments options, int size) {
        return SimplexMethods.SIMPLEX.design(
                options,
                IntStream.range(0, d).mapToObj(j -> new Dimension("x", j)).toList(),
                size);
    }

    private static Design design(int d, int k) {
        return design(d, Arguments.NONE.with("k", k), 4096);
    }

    private static double[] weights(int d, Design design, double[][] columns) {
        double[] weights = new double[design.size()];
        Arrays.setAll(columns, j -> new double[weights.length]);
        assertEquals(d, columns.length);
        design.draw(RandomStream.of(1), columns, weights);
        return weights;
    }

    @Test
    void nexcomListsTheCompositionsInItsOrder() {
        var listed = new StringJoiner(" ");
        var compositions = new Compositions(3, 3);
        do {
            char[] parts = {'0', '0', '0'};
            IntStream.range(0, 3).forEach(object -> parts[compositions.partOf(object)]++);
            listed.add(new String(parts));
        } while (compositions.next());
        assertEquals("300 210 120 030 201 111 021 102 012 003", listed.toString());
    }

    /** The paper prints 8008 for the third. */
    @ParameterizedTest
    @CsvSource({"5, 10, 2002", "4, 18, 5985", "10, 10, 92378", "1, 1000000, 1000000", "300, 2, 301", "7, 1, 1"})
    void thereIsOneCellForEachComposition(int d, int k, int cells) {
        assertEquals(cells, design(d, k).size());
        int listed = 1;
        for (var compositions = new Compositions(d, k); compositions.next(); ) {
            listed++;
        }
        assertEquals(cells, listed);
    }

    @Test
    void aCellWeighsAsMuchAsTheSubcubesThatSortIntoIt() {
        var shares = new HashMap<List<Integer>, Double>();
        for (int word = 0; word < 625; word++) {
            shares.merge(
                    Stream.of(word % 5, word / 5 % 5, word / 25 % 5, word / 125)
                            .sorted()
                            .toList(),
                    1 / 625.0,
                    Double::sum);
        }
        double[][] columns = new double[4][];
        double[] weights = weights(4, design(4, 5), columns);
        for (int i = 0; i < weights.length; i++) {
            int row = i;
            assertEquals(
                    shares.remove(Arrays.stream(columns)
                            .map(column -> (int) (5 * column[row]))
                            .sorted()
                            .toList()),
                    weights[i],
                    1e-15);
        }
        assertEquals(Map.of(), shares);
    }

    private static List<double[]> points(SamplingMethod method, Arguments options, int d, int size) {
        Design design = method.design(
                options,
                IntStream.range(0, d).mapToObj(j -> new Dimension("x", j)).toList(),
                size);
        double[][] columns = new double[d][design.size()];
        design.draw(RandomStream.of(1), columns, new double[0]);
        return IntStream.range(0, design.size())
                .mapToObj(i ->
                        Arrays.stream(columns).mapToDouble(column -> column[i]).toArray())
                .toList();
    }

    @Test
    void eachSubcubeHasOnePointAndKFitsTheSize() {
        List<double[]> points = points(SimplexMethods.SUBCUBES, Arguments.NONE, 3, 215);
        assertEquals(125, points.size());
        assertEquals(
                125,
                points.stream()
                        .map(point -> Arrays.stream(point)
                                .mapToInt(u -> (int) (5 * u))
                                .boxed()
                                .toList())
                        .distinct()
                        .count());
    }

    /** A cell is known by the subinterval of each coordinate, taken in the order of their places within those. */
    @ParameterizedTest
    @CsvSource({"6, 2", "1, 2", "4, 3", "2, 10"})
    void eachEquiprobableCellHasOnePoint(int d, int k) {
        List<double[]> points = points(
                SimplexMethods.SIMPLEX,
                Arguments.NONE.with("partition", "equiprobable").with("k", k),
                d,
                1);
        assertEquals(Math.pow(k, d), points.size());
        assertEquals(
                points.size(),
                points.stream()
                        .map(point -> Arrays.stream(point)
                                .map(u -> k * u)
                                .boxed()
                                .sorted(Comparator.comparingDouble(x -> x % 1))
                                .map(Double::intValue)
                                .toList())
                        .distinct()
                        .count());
    }

    /** The greatest of three to the third power, and the next over it squared, are the first two Sobol coordinates. */
    @Test
    void sobolSimplexStratifiesTheOrderStatistics() {
        assertEquals(
                256,
                points(SimplexMethods.SOBOL_SIMPLEX, Arguments.NONE, 3, 256).stream()
                        .map(point -> Arrays.stream(point).sorted().toArray())
                        .map(u -> List.of((int) (16 * Math.pow(u[2], 3)), (int) (16 * Math.pow(u[1] / u[2], 2))))
                        .distinct()
                        .count());
    }

    @Test
    void overLeavesTheOtherInputsTheirIndependentDraws() {
        List<Dimension> dimensions = List.of(new Dimension("a", 0), new Dimension("x", 0), new Dimension("x", 1));
        Design design = SimplexMethods.SIMPLEX.design(Arguments.NONE.with("over", "x"), dimensions, 60);
        assertEquals(55, design.size());
        double[][] columns = new double[3][];
        weights(3, design, columns);
        double[][] plain = new double[1][55];
        Methods.SRS.design(Arguments.NONE, dimensions.subList(0, 1), 55).draw(RandomStream.of(1), plain, new double[0]);
        assertArrayEquals(plain[0], columns[0]);
        assertEquals(
                55,
                IntStream.range(0, 55)
                        .mapToObj(i -> Stream.of((int) (10 * columns[1][i]), (int) (10 * columns[2][i]))
                                .sorted()
                                .toList())
                        .distinct()
                        .count());
    }

    @Test
    void weightsHoldInHundredsOfDimensions() {
        int d = 900;
        double[] weights = weights(d, design(d, 2), new double[d][]);
        BigInteger ways = BigInteger.ONE;
        for (int upper = 0; upper <= d; upper++) {
            double exact = Math.scalb(ways.doubleValue(), -d);
            assertEquals(exact, weights[upper], 1e-10 * exact);
            ways = ways.multiply(BigInteger.valueOf(d - upper)).divide(BigInteger.valueOf(upper + 1));
        }
    }

    @Test
    void withoutKTheLargestThatFitsTheSizeIsTaken() {
        assertEquals(2002, design(5, Arguments.NONE, 2002).size());
        assertEquals(1287, design(5, Arguments.NONE, 2001).size());
        assertEquals(4096, design(1, Arguments.NONE, 4096).size());
        assertEquals(List.of(), design(5, Arguments.NONE, 6).warnings());
        assertTrue(design(5, Arguments.NONE, 5).warnings().getFirst().matches("With k=1.*lhs or sobol.*"));
    }

    @Test
    void tooManyCellsAreRefusedWithTheirCountAndTheLargestKThatFits() {
        String message =
                assertThrows(ArgumentException.class, () -> design(30, 50)).getMessage();
        // C(79, 30) = 5.545e21; C(36, 30) = 1,947,792 and C(37, 30) = 10,295,472.
        assertTrue(
                message.contains("5.54e21 cells") && message.contains("largest k that fits is 7 (1,947,792 cells)"),
                message);
        assertThrows(ArgumentException.class, () -> design(100_000, Integer.MAX_VALUE));
    }
}
