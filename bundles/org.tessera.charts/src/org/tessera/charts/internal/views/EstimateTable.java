package org.tessera.charts.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.tessera.presentation.internal.table.ResultRows;
import org.tessera.presentation.internal.table.SelectedOutput;
import org.tessera.ui.internal.widgets.Colours;
import org.tessera.ui.internal.widgets.Ellipsis;

/**
 * The table of the Results view. No number is cut at its edge: as it narrows, it leaves out the time and the gain,
 * then puts each interval under its estimate, and then shortens the methods' names.
 */
final class EstimateTable {
    private static final int METHOD = 1;
    private static final int ESTIMATE = 2;
    private static final int INTERVAL = 3;
    private static final int GAIN = 4;
    private static final int COLUMNS = 6;

    private static final int NO_COLOUR = -1;
    private static final int LEAST_METHOD_WIDTH = 70;

    private record Row(int colour, List<String> cells) {}

    private final Table table;
    private final Map<Integer, Image> swatches = new HashMap<>();

    /** The header, and then the estimates. */
    private List<Row> rows = List.of();

    EstimateTable(Composite parent) {
        table = new Table(parent, SWT.FULL_SELECTION | SWT.MULTI | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table);
        table.setHeaderVisible(true);
        for (int style : new int[] {SWT.LEFT, SWT.LEFT, SWT.RIGHT, SWT.LEFT, SWT.RIGHT, SWT.RIGHT}) {
            new TableColumn(table, style);
        }
        table.getColumn(GAIN).setToolTipText("How many evaluations of plain random sampling one evaluation is worth");
        // Takes the spare width, which GTK would give to the last real column.
        new TableColumn(table, SWT.LEFT).setWidth(1);
        // Dragging a column narrower would cut its numbers.
        Arrays.stream(table.getColumns()).forEach(column -> column.setResizable(false));
        table.addListener(SWT.Resize, event -> fill());
        table.addDisposeListener(event -> swatches.values().forEach(Image::dispose));
    }

    Table control() {
        return table;
    }

    void show(SelectedOutput shown) {
        rows = Stream.concat(
                        Stream.of(new Row(NO_COLOUR, ResultRows.titles(shown))),
                        ResultRows.of(shown).stream().map(line -> new Row(shown.colour(line.method()), line.cells())))
                .toList();
        fill();
    }

    private void fill() {
        if (rows.isEmpty()) {
            return;
        }
        int room = table.getClientArea().width;
        var gc = new GC(table);
        List<Row> shown = rows;
        int[] widths = widths(gc, shown);
        if (Arrays.stream(widths, 0, INTERVAL + 1).sum() > room) {
            shown = withIntervalsBelow();
            widths = widths(gc, shown);
            widths[INTERVAL] = 0;
            widths[METHOD] =
                    Math.min(widths[METHOD], Math.max(LEAST_METHOD_WIDTH, room - widths[0] - widths[ESTIMATE]));
        }
        for (int column = 0, used = 0; column < COLUMNS; column++) {
            int left = Math.max(0, room - used);
            used += widths[column];
            widths[column] = used <= room ? widths[column] : column < GAIN ? left : 0;
            table.getColumn(column).setText(shown.getFirst().cells().get(column));
            if (table.getColumn(column).getWidth() != widths[column]) {
                table.getColumn(column).setWidth(widths[column]);
            }
        }
        table.setItemCount(shown.size() - 1);
        for (int i = 1; i < shown.size(); i++) {
            fill(table.getItem(i - 1), shown.get(i), widths, gc);
        }
        gc.dispose();
        // GTK does not always repaint a cell whose text has changed.
        table.redraw();
    }

    private void fill(TableItem item, Row row, int[] widths, GC gc) {
        for (int column = 0; column < COLUMNS; column++) {
            String cell = row.cells().get(column);
            item.setText(column, widths[column] == 0 ? "" : Ellipsis.fit(gc, cell, widths[column] - padding(column)));
        }
        item.setImage(METHOD, row.colour() == NO_COLOUR ? null : swatches.computeIfAbsent(row.colour(), this::swatch));
    }

    private List<Row> withIntervalsBelow() {
        var stacked = new ArrayList<Row>();
        for (Row row : rows) {
            var cells = new ArrayList<>(row.cells());
            String interval = cells.set(INTERVAL, "");
            if (stacked.isEmpty()) {
                cells.set(ESTIMATE, cells.get(ESTIMATE) + ", " + interval);
            }
            stacked.add(new Row(row.colour(), cells));
            if (stacked.size() > 1 && !interval.isEmpty()) {
                stacked.add(new Row(NO_COLOUR, List.of("", "", interval, "", "", "")));
            }
        }
        return stacked;
    }

    private static int[] widths(GC gc, List<Row> rows) {
        return IntStream.range(0, COLUMNS)
                .map(column -> padding(column)
                        + rows.stream()
                                .mapToInt(row -> gc.stringExtent(row.cells().get(column)).x)
                                .max()
                                .orElse(0))
                .toArray();
    }

    private static int padding(int column) {
        return column == METHOD ? 26 : 16;
    }

    private Image swatch(int colour) {
        return new Image(
                table.getDisplay(),
                (ImageGcDrawer) (gc, width, height) -> {
                    gc.setBackground(Colours.series(colour));
                    gc.fillRectangle(0, 0, width, height);
                },
                10,
                10);
    }
}
