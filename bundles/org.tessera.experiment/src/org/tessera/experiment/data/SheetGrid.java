package org.tessera.experiment.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/** A sheet of an xlsx workbook. A formula counts as the value that was saved with it. */
final class SheetGrid implements Grid {
    private final Path file;
    private final byte[] content;
    private final String name;
    private final String id;

    private SheetGrid(Path file, byte[] content, Sheet sheet) {
        this.file = file;
        this.content = content;
        name = sheet.getName();
        id = sheet.getId();
    }

    static List<Grid> all(Path file, byte[] content, Optional<String> wanted) throws InvalidInputException {
        List<SheetGrid> all;
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(content))) {
            all = book.getSheets()
                    .map(sheet -> new SheetGrid(file, content, sheet))
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
        List<Grid> sheets = all.stream()
                .filter(sheet -> wanted.map(sheet.name::equalsIgnoreCase).orElse(true))
                .map(Grid.class::cast)
                .toList();
        if (sheets.isEmpty()) {
            List<String> names = all.stream().map(SheetGrid::name).toList();
            throw new InvalidInputException(Problem.with(
                    file.toString(),
                    "there is no sheet '" + wanted.orElse("") + "'; its sheets are " + String.join(", ", names)));
        }
        return sheets;
    }

    private static InvalidInputException damaged(Path file) {
        return new InvalidInputException(
                Problem.with(file.toString(), "this is not a whole .xlsx workbook; save it again as .xlsx, or as CSV"));
    }

    /** Refuses this sheet if it would not fit in a heap. The others are not loaded, so they do not count. */
    void check(Load load, long heap) throws InvalidInputException {
        Optional<Extent> extent = SheetExtent.of(file, name, id);
        if (extent.isPresent()) {
            load.check(file, extent.get(), heap);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void read(Predicate<Line> reader) throws InvalidInputException {
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(content));
                Stream<Row> rows = book.findSheet(name).orElseThrow().openStream()) {
            Iterator<Row> each = rows.iterator();
            for (boolean more = true; more && each.hasNext(); ) {
                Row row = each.next();
                more = reader.test(new Line(
                        row.getRowNum(),
                        IntStream.range(0, row.getCellCount())
                                .mapToObj(j -> row.getOptionalCell(j)
                                        .map(SheetGrid::text)
                                        .orElse(""))
                                .toList()));
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return EXACT + number;
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            return "=" + cell.getFormula();
        }
        return Grid.unmarked(
                cell.getValue() == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText());
    }
}
