package org.tessera.experiment.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.problem.InvalidInputException;

/** Reads the cells of one column as numbers, all with one decimal mark and in one unit. */
final class ColumnNumbers {
    /** So many lines of the other columns may say which the decimal mark is. */
    private static final int MOST_CONSULTED = 1000;

    private final Rows rows;
    private final DataTable table;
    private final int place;
    private final List<Cell> cells;
    private final Numeral[] numerals;
    private final boolean[] marked;
    private final double[] values;

    ColumnNumbers(Rows rows, int place) throws InvalidInputException {
        this.rows = rows;
        this.place = place;
        table = rows.table();
        cells = rows.cells(place);
        marked = new boolean[cells.size()];
        numerals = new Numeral[cells.size()];
        values = new double[cells.size()];
        List<String> marks = table.options().missingMarks();
        for (int i = 0; i < values.length; i++) {
            Cell cell = cells.get(i);
            marked[i] = marks.stream().anyMatch(mark -> CellText.same(cell.text(), mark));
            boolean none = marked[i] || rows.rows().get(i).kind() == Rows.Kind.HEADER;
            numerals[i] = none ? Numeral.TEXT : cell.numeral();
        }
        Optional<Character> given = table.options().decimal();
        parse(given.isPresent() ? given.get() : decimalMark(), marks);
        checkUnits();
    }

    /** Returns a number for each row, or NaN where there is none. */
    double[] values() {
        return values;
    }

    /** Tells whether a row's cell is blank, or has a usual mark for a missing value or one that the user has named. */
    boolean isMissing(int index) {
        return marked[index] || cells.get(index).isMissing();
    }

    private OptionalInt first(IntPredicate wanted) {
        return IntStream.range(0, values.length).filter(wanted).findFirst();
    }

    private String text(int index) {
        return cells.get(index).text();
    }

    private int line(int index) {
        return rows.rows().get(index).line();
    }

    private void parse(char decimal, List<String> marks) throws InvalidInputException {
        // A mark of -999 also stands for -999.0.
        double[] markValues = marks.stream()
                .map(Numeral::of)
                .mapToDouble(mark -> Double.isNaN(mark.value(decimal))
                        ? mark.value(decimal == '.' ? ',' : '.')
                        : mark.value(decimal))
                .toArray();
        for (int i = 0; i < values.length; i++) {
            double value = numerals[i].isNumber() ? numerals[i].value(decimal) : Double.NaN;
            if (numerals[i].isNumber() && !Double.isFinite(value)) {
                throw rows.refuse(
                        i,
                        place,
                        "'" + text(i) + "' is no number where the decimal mark is a "
                                + (decimal == '.' ? "point" : "comma")
                                + ", as it is in this column; write them all one way");
            }
            for (double mark : markValues) {
                marked[i] |= mark == value;
            }
            values[i] = marked[i] ? Double.NaN : value;
        }
    }

    private void checkUnits() throws InvalidInputException {
        OptionalInt withUnit = first(i -> !marked[i] && !numerals[i].unit().isEmpty());
        if (withUnit.isEmpty()) {
            return;
        }
        int model = withUnit.getAsInt();
        String unit = numerals[model].unit();
        // A bare number may lack its currency, but 6 beside 5% could be 6% or 600%.
        OptionalInt other = first(i -> !Double.isNaN(values[i])
                && (numerals[i].unit().isEmpty()
                        ? unit.equals("%") && values[i] != 0 && cells.get(i).type() != Cell.Type.PERCENT
                        : !numerals[i].unit().equals(unit)));
        if (other.isPresent()) {
            throw rows.refuse(
                    other.getAsInt(),
                    place,
                    "'" + CellText.tidy(text(other.getAsInt())) + "' and '" + text(model) + "' on line " + line(model)
                            + " are in different units; convert them to one");
        }
    }

    /**
     * The column's own cells decide; failing that the other columns'; failing that a point, unless that is in doubt.
     */
    private char decimalMark() throws InvalidInputException {
        OptionalInt telling = first(i -> numerals[i].mark().isPresent());
        if (telling.isPresent()) {
            return numerals[telling.getAsInt()].mark().orElseThrow();
        }
        OptionalInt doubtful = first(i -> numerals[i].isAmbiguous());
        if (doubtful.isEmpty()) {
            return '.';
        }
        Set<Character> others = marksInAllColumns();
        if (others.size() == 1) {
            return others.iterator().next();
        }
        boolean plain = first(i -> !marked[i] && text(i).contains(",")).isEmpty()
                && Arrays.stream(numerals)
                        .allMatch(numeral -> List.of("", "$", "£", "%").contains(numeral.unit()));
        boolean wholeToo = Arrays.stream(numerals).anyMatch(numeral -> numeral.isNumber() && !numeral.isAmbiguous());
        boolean semicolons =
                table.header().grid() instanceof CsvGrid csv && csv.delimiter().equals(";");
        if (plain && !semicolons && !wholeToo) {
            return '.';
        }
        int index = doubtful.getAsInt();
        throw rows.refuse(
                index,
                place,
                "'" + text(index) + "' could be " + Numerals.plain(numerals[index].point()) + " or "
                        + Numerals.plain(numerals[index].comma())
                        + ", and nothing else in the file says which; "
                        + "give the decimal mark: decimal=point or decimal=comma, or --decimal on the command line");
    }

    private Set<Character> marksInAllColumns() throws InvalidInputException {
        var marks = new HashSet<Character>();
        var read = new ArrayList<Line>();
        table.body(line -> line.number() < table.header().line().number() + MOST_CONSULTED && read.add(line));
        read.stream()
                .flatMap(Line::filledCells)
                // A cell such as 01.02 may be a date.
                .filter(cell -> !cell.text().matches("\\d\\d\\.\\d\\d\\.?"))
                .forEach(cell -> cell.numeral().mark().ifPresent(marks::add));
        return marks;
    }
}
