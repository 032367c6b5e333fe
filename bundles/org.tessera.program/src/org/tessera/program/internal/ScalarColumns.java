package org.tessera.program.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;

/**
 * Gives kernels their scalar arguments, that is constants and parameters, without keeping a block's column for each. In
 * order of preference:
 *
 * <ol>
 *   <li>the operation has a kernel that takes the number itself;
 *   <li>a few scalars are written into scratch columns, which all steps share, just before the kernel runs;
 *   <li>many scalars get short columns, and the kernel runs on that many rows at a time.
 * </ol>
 *
 * <p>One thread uses it.
 */
final class ScalarColumns {
    private static final int MOST_SCRATCH_COLUMNS = 16;

    /** The short columns share 8 MB, unless each would get fewer than {@link #FEWEST_ROWS}. */
    private static final int SHORT_COLUMN_VALUES = 1 << 20;

    private static final int FEWEST_ROWS = 8;

    private final Scalars scalars;
    private final List<double[]> scratch = new ArrayList<>();
    private final Map<Term, double[]> shortColumns = new HashMap<>();
    private final int shortRows;

    /** Short copies of a step's other arguments and its results, which all steps share. */
    private final List<double[]> slices = new ArrayList<>();

    ScalarColumns(List<Step> steps, Scalars scalars) {
        this.scalars = scalars;
        shortRows = shortRows(shortColumnCount(steps));
    }

    /** Returns about how many columns of a block the scalars of some steps take in all. */
    static int workingColumns(List<Step> steps) {
        int scratch = steps.stream()
                .filter(step -> !getsShortColumns(step))
                .mapToInt(ScalarColumns::scalarCount)
                .max()
                .orElse(0);
        int count = shortColumnCount(steps);
        return scratch + Math.ceilDiv(count * shortRows(count), Model.BLOCK);
    }

    private static int scalarCount(Step step) {
        int count = 0;
        for (Term argument : step.arguments()) {
            count += argument instanceof Term.Column ? 0 : 1;
        }
        return step.isPerRow() ? count : 0;
    }

    /** An impure step, such as an outside program, gets whole blocks: each call may start a process. */
    private static boolean getsShortColumns(Step step) {
        return step.operation().isPure() && scalarCount(step) > MOST_SCRATCH_COLUMNS;
    }

    private static int shortColumnCount(List<Step> steps) {
        var distinct = new HashSet<Term>();
        for (Step step : steps) {
            if (getsShortColumns(step)) {
                step.arguments().stream()
                        .filter(argument -> !(argument instanceof Term.Column))
                        .forEach(distinct::add);
            }
        }
        return distinct.size();
    }

    private static int shortRows(int columns) {
        return Math.clamp(SHORT_COLUMN_VALUES / Math.max(1, columns), FEWEST_ROWS, Model.BLOCK);
    }

    /** Returns a kernel for a step, which takes only those of its arguments that are columns. */
    Kernel kernel(Step step) {
        List<Term> arguments = step.arguments();
        int scalarCount = scalarCount(step);
        if (scalarCount == 1 && arguments.size() == 2) {
            int position = arguments.getFirst() instanceof Term.Column ? 1 : 0;
            Optional<Kernel> direct =
                    step.operation().kernelWithScalar(position, scalars.value(arguments.get(position)));
            if (direct.isPresent()) {
                return direct.get();
            }
        }
        Kernel general = step.operation().kernel(arguments.size());
        if (scalarCount == 0) {
            return general;
        }
        return getsShortColumns(step) ? withShortColumns(general, step) : withScratch(general, step);
    }

    private Kernel withScratch(Kernel general, Step step) {
        int[] columnPlaces = places(step, true);
        int[] scalarPlaces = places(step, false);
        double[][] all = new double[step.arguments().size()][];
        double[] values = new double[scalarPlaces.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = scalars.value(step.arguments().get(scalarPlaces[j]));
            all[scalarPlaces[j]] = column(scratch, j, Model.BLOCK);
        }
        return (columns, results, count) -> {
            for (int j = 0; j < values.length; j++) {
                Arrays.fill(all[scalarPlaces[j]], 0, count, values[j]);
            }
            for (int j = 0; j < columnPlaces.length; j++) {
                all[columnPlaces[j]] = columns[j];
            }
            general.apply(all, results, count);
        };
    }

    private Kernel withShortColumns(Kernel general, Step step) {
        int[] columnPlaces = places(step, true);
        double[][] all = new double[step.arguments().size()][];
        for (int place : places(step, false)) {
            all[place] = shortColumns.computeIfAbsent(step.arguments().get(place), this::shortColumn);
        }
        for (int j = 0; j < columnPlaces.length; j++) {
            all[columnPlaces[j]] = column(slices, j, shortRows);
        }
        double[][] partial = new double[step.results().size()][];
        Arrays.setAll(partial, k -> column(slices, columnPlaces.length + k, shortRows));
        return (columns, results, count) -> {
            for (int from = 0; from < count; from += shortRows) {
                int rows = Math.min(shortRows, count - from);
                for (int j = 0; j < columnPlaces.length; j++) {
                    System.arraycopy(columns[j], from, all[columnPlaces[j]], 0, rows);
                }
                general.apply(all, partial, rows);
                for (int k = 0; k < partial.length; k++) {
                    System.arraycopy(partial[k], 0, results[k], from, rows);
                }
            }
        };
    }

    private double[] shortColumn(Term scalar) {
        double[] column = new double[shortRows];
        Arrays.fill(column, scalars.value(scalar));
        return column;
    }

    /** Returns the places of the arguments that are columns, or of those that are not. */
    private static int[] places(Step step, boolean ofColumns) {
        return IntStream.range(0, step.arguments().size())
                .filter(j -> step.arguments().get(j) instanceof Term.Column == ofColumns)
                .toArray();
    }

    private static double[] column(List<double[]> pool, int index, int rows) {
        while (pool.size() <= index) {
            pool.add(new double[rows]);
        }
        return pool.get(index);
    }
}
