package org.tessera.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.Lazy;
import org.tessera.core.sampling.Dimension;

/** Spearman's rank correlations among some elements of the inputs, as a Gaussian copula can have them. Immutable. */
public final class Correlation {
    /** Independent inputs. */
    public static final Correlation NONE =
            new Correlation(List.of(), () -> new Scores(new double[0][], 0), Optional::empty);

    /** An eigenvalue or a pivot this near 0 is rounding. */
    private static final double ROUNDING = 1e-10;

    private static final int MOST_ITERATIONS = 100;

    /** The correlations of the normal scores, and how far their ranks are from those that were asked for. */
    private record Scores(double[][] pearson, double largestChange) {}

    private final List<Dimension> dimensions;
    /** Repairing a large matrix takes seconds, which an editor or a run that is refused should not wait for. */
    private final Supplier<Scores> scores;

    private final Supplier<Optional<String>> ties;

    private Correlation(List<Dimension> dimensions, Supplier<Scores> scores, Supplier<Optional<String>> ties) {
        this.ties = new Lazy<>(ties);
        this.dimensions = List.copyOf(dimensions);
        this.scores = new Lazy<>(scores);
    }

    /**
     * Returns the correlation with these ranks or, if they contradict each other, the nearest that there can be.
     *
     * @param ranks a symmetric matrix with ones on its diagonal, and a row for each dimension
     * @throws ArgumentException if it is not
     */
    public static Correlation of(List<Dimension> dimensions, double[][] ranks) {
        int n = dimensions.size();
        if (ranks.length != n
                || Set.copyOf(dimensions).size() != n
                || !IntStream.range(0, n).allMatch(i -> ranks[i].length == n)
                || !IntStream.range(0, n * n)
                        .allMatch(at -> ranks[at / n][at % n] == ranks[at % n][at / n]
                                && Math.abs(ranks[at / n][at % n]) <= 1
                                && ranks[at / n][at / n] == 1)) {
            throw new ArgumentException("rank correlations need a symmetric matrix from -1 to 1, "
                    + "with ones on its diagonal and a row for each input");
        }
        if (n == 0) {
            return NONE;
        }
        double[][] copy = new double[n][];
        Arrays.setAll(copy, i -> ranks[i].clone());
        return new Correlation(dimensions, () -> scores(copy), Optional::empty);
    }

    /**
     * Returns this correlation among some inputs, which include those of all its dimensions.
     *
     * @since 0.2
     */
    public Correlation among(List<Input> inputs) {
        List<Input> copy = List.copyOf(inputs);
        return dimensions.isEmpty()
                ? this
                : new Correlation(
                        dimensions,
                        scores,
                        () -> TiedRanks.warning(dimensions, scores.get().pearson(), copy));
    }

    /**
     * Says which ranks are reached where tied values, as of a discrete input, keep a pair from its own. Only a
     * correlation from {@link #among} knows its inputs.
     *
     * @since 0.2
     */
    public Optional<String> tiesWarning() {
        return ties.get();
    }

    private static Scores scores(double[][] ranks) {
        int n = ranks.length;
        double[][] wanted = new double[n][];
        Arrays.setAll(
                wanted,
                i -> Arrays.stream(ranks[i])
                        .map(rank -> Math.abs(rank) == 1 ? rank : 2 * Math.sin(Math.PI * rank / 6))
                        .toArray());
        RealMatrix matrix = MatrixUtils.createRealMatrix(wanted);
        if (Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues()).allMatch(value -> value > -ROUNDING)) {
            return new Scores(wanted, 0);
        }
        double[][] valid = nearest(matrix);
        return new Scores(
                valid,
                IntStream.range(0, n * n)
                        .mapToDouble(at -> Math.abs(rank(valid[at / n][at % n]) - ranks[at / n][at % n]))
                        .max()
                        .orElseThrow());
    }

    /** Returns the rank correlation of two normal scores. */
    static double rank(double pearson) {
        return 6 / Math.PI * Math.asin(pearson / 2);
    }

    /** Higham's alternating projections (2002), with Dykstra's correction. */
    private static double[][] nearest(RealMatrix wanted) {
        int n = wanted.getRowDimension();
        RealMatrix shifted = wanted.copy();
        RealMatrix valid = semidefinite(shifted);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double worst = 0;
            for (int i = 0; i < n; i++) {
                worst = Math.max(worst, Math.abs(1 - valid.getEntry(i, i)));
                shifted.addToEntry(i, i, 1 - valid.getEntry(i, i));
            }
            if (worst < 1e-6) {
                break;
            }
            valid = semidefinite(shifted);
        }
        double[][] rows = valid.getData();
        double[][] scaled = new double[n][];
        Arrays.setAll(
                scaled,
                i -> IntStream.range(0, n)
                        .mapToDouble(j -> rows[i][j] / Math.sqrt(rows[i][i] * rows[j][j]))
                        .toArray());
        return scaled;
    }

    private static RealMatrix semidefinite(RealMatrix symmetric) {
        var eigen = new EigenDecomposition(symmetric);
        RealMatrix root = eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(eigen.getRealEigenvalues())
                        .map(value -> Math.sqrt(Math.max(0, value)))
                        .toArray()));
        return root.multiply(root.transpose());
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** Returns the most by which a rank correlation had to change; 0 if they were valid. */
    public double largestChange() {
        return scores.get().largestChange();
    }

    /**
     * Returns Cholesky's factor of the normal scores' correlations, for the dimensions in some order. Unlike the
     * library's, it allows a singular matrix, such as a rank of 1 makes. Each row has length 1.
     */
    public double[][] factor(List<Dimension> order) {
        int[] places = order.stream().mapToInt(dimensions::indexOf).toArray();
        double[][] pearson = scores.get().pearson();
        double[][] factor = new double[places.length][];
        for (int i = 0; i < places.length; i++) {
            double[] row = new double[i + 1];
            factor[i] = row;
            for (int j = 0; j <= i; j++) {
                double rest = pearson[places[i]][places[j]];
                for (int k = 0; k < j; k++) {
                    rest -= row[k] * factor[j][k];
                }
                row[j] = j == i ? rest > ROUNDING ? Math.sqrt(rest) : 0 : factor[j][j] == 0 ? 0 : rest / factor[j][j];
            }
            double length = Math.sqrt(Arrays.stream(row).map(x -> x * x).sum());
            Arrays.setAll(row, j -> row[j] / length);
        }
        return factor;
    }
}
