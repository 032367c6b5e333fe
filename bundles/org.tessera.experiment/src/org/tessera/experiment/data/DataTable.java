package org.tessera.experiment.data;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/** The table in a data file: a header, perhaps under a title, and the lines below it. */
public final class DataTable {
    /** The header must be among this many first lines. */
    private static final int HEAD = 100;

    private static final int MOST_LISTED = 20;

    /** A cell of one column, on a line from 1. */
    record Cell(int line, String text, Numeral numeral) {
        Cell(int line, String text) {
            this(line, text, Numeral.of(text));
        }
    }

    private final Path file;
    private final Grid grid;
    private final Grid.Line header;

    private DataTable(Path file, Grid grid, Grid.Line header) {
        this.file = file;
        this.grid = grid;
        this.header = header;
    }

    /** Opens the table that has a column of this name, for all its {@link #cells}. */
    public static DataTable whole(Path file, String column) throws InvalidInputException {
        return withColumn(file, Optional.empty(), column, Load.ALL_COLUMNS);
    }

    /** Opens the table that has a column of this name, in any letter case. */
    static DataTable withColumn(Path file, Optional<String> sheet, String column, Load load)
            throws InvalidInputException {
        List<Grid> grids = Grid.of(file, sheet, load);
        List<DataTable> found = new ArrayList<>();
        for (Grid grid : grids) {
            // A title may have the column's name too, but it has one cell, or the header comes right after it.
            List<Grid.Line> lines =
                    head(grid).stream().filter(line -> line.filled() > 0).toList();
            IntPredicate named = i -> i < lines.size() && holds(lines.get(i), column);
            IntStream.range(0, lines.size())
                    .filter(i -> named.test(i)
                            && !(named.test(i + 1) && lines.get(i + 1).isText()))
                    .mapToObj(lines::get)
                    .min(Comparator.comparing(line -> line.filled() == 1))
                    .ifPresent(line -> found.add(new DataTable(file, grid, line)));
        }
        if (found.isEmpty()) {
            List<String> names = likely(grids);
            throw new InvalidInputException(Problem.with(
                    file.toString(),
                    "there is no column '" + column + "'; "
                            + (names.isEmpty()
                                    ? "put a line with the columns' names above the data"
                                    : "its columns are "
                                            + String.join(
                                                    ", ", names.subList(0, Math.min(MOST_LISTED, names.size()))))));
        }
        if (found.size() > 1 && grids.getFirst() instanceof SheetGrid) {
            throw new InvalidInputException(Problem.with(
                    file.toString(),
                    "the sheets "
                            + found.stream().map(table -> table.grid.name()).collect(Collectors.joining(" and "))
                            + " each have a column '" + column + "'; say which with sheet"));
        }
        if (found.getFirst().grid instanceof SheetGrid chosen) {
            chosen.check(load, Runtime.getRuntime().maxMemory());
        }
        return found.stream()
                .max(Comparator.comparingInt(table -> table.header.cells().size()))
                .orElseThrow();
    }

    static boolean holds(Grid.Line line, String column) {
        return line.cells().stream().anyMatch(cell -> same(cell, column));
    }

    /** Returns what look like the names of a file's columns. */
    public static List<String> columns(Path file) throws InvalidInputException {
        return columns(file, ReadOptions.NONE);
    }

    /** The same, for the sheet that the options name. */
    public static List<String> columns(Path file, ReadOptions options) throws InvalidInputException {
        return likely(Grid.of(file, options.sheet(), Load.ONE_COLUMN));
    }

    /** A header is the fullest line of text with a number right under it. */
    private static List<String> likely(List<Grid> grids) throws InvalidInputException {
        var headers = new ArrayList<List<String>>();
        for (Grid grid : grids) {
            List<Grid.Line> lines =
                    head(grid).stream().filter(line -> line.filled() > 0).toList();
            IntPredicate numeric = i -> !lines.get(i).isText();
            IntStream.range(0, lines.size() - 1)
                    .filter(i -> !numeric.test(i) && numeric.test(i + 1))
                    .mapToObj(lines::get)
                    .max(Comparator.comparingLong(Grid.Line::filled))
                    .ifPresent(line -> headers.add(line.cells().stream()
                            .map(DataTable::tidy)
                            .filter(name -> !name.isEmpty())
                            .toList()));
        }
        return grids.getFirst() instanceof SheetGrid
                ? headers.stream().flatMap(List::stream).distinct().toList()
                : headers.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    }

    private static List<Grid.Line> head(Grid grid) throws InvalidInputException {
        var lines = new ArrayList<Grid.Line>();
        try {
            grid.read(line -> lines.add(line) && lines.size() < HEAD);
        } catch (InvalidInputException e) {
            // A quote may be unbalanced only at the wrong delimiter. At the right one, reading the body says so.
            if (grid instanceof SheetGrid) {
                throw e;
            }
        }
        return lines;
    }

    private static String tidy(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("[\\p{Cf}\u0001]", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    static boolean same(String cell, String name) {
        return tidy(cell).equalsIgnoreCase(tidy(name));
    }

    /** Returns the header's cells. */
    public List<String> names() {
        return header.cells().stream().map(DataTable::tidy).toList();
    }

    /** Returns the place of a column. Letter case decides only between columns that differ in nothing else. */
    public OptionalInt find(String column) throws InvalidInputException {
        List<String> names = names();
        boolean exact = names.contains(tidy(column));
        int[] places = IntStream.range(0, names.size())
                .filter(j -> exact ? names.get(j).equals(tidy(column)) : same(names.get(j), column))
                .toArray();
        if (places.length > 1) {
            throw refuse(header.number(), places[1], "two columns are called '" + column + "'; rename one");
        }
        return Arrays.stream(places).findFirst();
    }

    /** Returns a fault in a cell, whose column counts from 0. */
    public InvalidInputException refuse(int line, int column, String message) {
        return new InvalidInputException(new Problem(file.toString(), line, column + 1, 1, message));
    }

    /** Passes each line under the header. */
    void body(Consumer<Grid.Line> reader) throws InvalidInputException {
        int width = header.cells().size();
        var overlong = new ArrayList<Grid.Line>();
        grid.read(line -> {
            if (line.number() <= header.number()) {
                return true;
            }
            if (grid instanceof CsvGrid
                    && line.cells().size() > width
                    && !line.cell(0).startsWith("# ")
                    && line.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
                return !overlong.add(line);
            }
            reader.accept(line);
            return true;
        });
        for (Grid.Line line : overlong) {
            throw refuse(
                    line.number(),
                    width,
                    "this line has " + line.cells().size() + " cells and the header " + width
                            + ", so it is unclear which is which; "
                            + "put quotes around a cell that holds the delimiter, as in \"1,234.5\"");
        }
    }

    /** Returns the cells of each line by its number, less blank lines and repeats of the header. */
    public SortedMap<Integer, List<String>> cells() throws InvalidInputException {
        var lines = new TreeMap<Integer, List<String>>();
        body(line -> {
            if (line.filled() > 0 && !line.cells().equals(header.cells())) {
                lines.put(
                        line.number(),
                        IntStream.range(0, header.cells().size())
                                .mapToObj(line::cell)
                                .toList());
            }
        });
        return lines;
    }

    /**
     * Returns the numbers in a column's cells, with NaN for a cell that holds none.
     *
     * @param lines the line of each cell
     * @param given the decimal mark, if the user has said which
     */
    public double[] numbers(int column, List<String> cells, List<Integer> lines, Optional<Character> given)
            throws InvalidInputException {
        return numbers(
                column,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> new Cell(lines.get(i), cells.get(i)))
                        .toList(),
                given);
    }

    double[] numbers(int column, List<Cell> cells, Optional<Character> given) throws InvalidInputException {
        char mark = given.isPresent() ? given.get() : mark(column, cells);
        Optional<Cell> withUnit =
                cells.stream().filter(cell -> !cell.numeral().unit().isEmpty()).findFirst();
        String unit = withUnit.map(cell -> cell.numeral().unit()).orElse("");
        double[] values = new double[cells.size()];
        for (int i = 0; i < values.length; i++) {
            Cell cell = cells.get(i);
            Numeral numeral = cell.numeral();
            values[i] = !numeral.isNumber() ? Double.NaN : mark == '.' ? numeral.point() : numeral.comma();
            if (numeral.isNumber() && !Double.isFinite(values[i])) {
                throw refuse(
                        cell.line(),
                        column,
                        "'" + cell.text() + "' is no number where the decimal mark is a "
                                + (mark == '.' ? "point" : "comma")
                                + ", as it is in this column; write them all one way");
            }
            if (numeral.isNumber()
                    && !numeral.unit().equals(unit)
                    && (!numeral.unit().isEmpty() || unit.equals("%") && values[i] != 0)) {
                throw refuse(
                        cell.line(),
                        column,
                        "'" + tidy(cell.text()) + "' and '"
                                + withUnit.orElseThrow().text() + "' on line "
                                + withUnit.orElseThrow().line() + " are in different units; convert them to one");
            }
        }
        return values;
    }

    /**
     * The column's own cells decide; failing that the other columns'; failing that a point, unless that is in doubt.
     */
    private char mark(int column, List<Cell> cells) throws InvalidInputException {
        for (Cell cell : cells) {
            Optional<Character> own = cell.numeral().mark();
            if (own.isPresent()) {
                return own.get();
            }
        }
        Optional<Cell> doubtful =
                cells.stream().filter(cell -> cell.numeral().isAmbiguous()).findFirst();
        if (doubtful.isEmpty()) {
            return '.';
        }
        // A cell such as 01.02 may be a date.
        var others = new HashSet<Character>();
        body(line -> line.cells().stream()
                .limit(line.number() < header.number() + 10 * HEAD ? Long.MAX_VALUE : 0)
                .filter(cell -> !cell.matches("\\d\\d\\.\\d\\d\\.?"))
                .forEach(cell -> Numeral.of(cell).mark().ifPresent(others::add)));
        if (others.size() == 1) {
            return others.iterator().next();
        }
        boolean plain = cells.stream().noneMatch(cell -> cell.text().contains(","))
                && cells.stream()
                        .map(Cell::numeral)
                        .allMatch(numeral -> List.of("", "$", "£", "%").contains(numeral.unit()));
        boolean wholeToo =
                cells.stream().map(Cell::numeral).anyMatch(numeral -> numeral.isNumber() && !numeral.isAmbiguous());
        if (plain && !grid.name().equals(";") && !wholeToo) {
            return '.';
        }
        Numeral numeral = doubtful.get().numeral();
        throw refuse(
                doubtful.get().line(),
                column,
                "'" + doubtful.get().text() + "' could be " + Numerals.plain(numeral.point()) + " or "
                        + Numerals.plain(numeral.comma())
                        + ", and nothing else in the file says which; "
                        + "give the decimal mark: decimal=point or decimal=comma, or --decimal on the command line");
    }
}
