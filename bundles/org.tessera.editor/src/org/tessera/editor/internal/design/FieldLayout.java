package org.tessera.editor.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.tessera.ui.internal.widgets.Controls;

/**
 * Lays out pairs of a label and a control, with as many in a row as leave each control the width of its content. Of a
 * control's {@link GridData} it heeds only {@code exclude}, and a span above 1, which asks for a whole row.
 */
final class FieldLayout extends Layout {
    private static final int GAP = 6;
    private static final int ROW_GAP = 4;
    private static final int LEAST_WIDTH = 48;

    private record Pair(Control label, Control control, Point labelSize, int width, int height, boolean wholeRow) {}

    /** The pairs in rows, with the width that the labels and the controls of each column need. */
    private record Grid(List<List<Pair>> rows, int[] labels, int[] controls) {
        static Grid of(List<Pair> pairs, int columns) {
            var grid = new Grid(new ArrayList<>(), new int[columns], new int[columns]);
            int column = 0;
            for (Pair pair : pairs) {
                if (column == 0 || pair.wholeRow()) {
                    grid.rows.add(new ArrayList<>());
                    column = 0;
                }
                grid.rows.getLast().add(pair);
                grid.labels[column] = Math.max(grid.labels[column], pair.labelSize().x);
                grid.controls[column] = Math.max(grid.controls[column], pair.wholeRow() ? 0 : pair.width());
                column = pair.wholeRow() ? 0 : (column + 1) % columns;
            }
            return grid;
        }

        int width() {
            return Arrays.stream(labels).sum() + Arrays.stream(controls).sum() + GAP * (2 * labels.length - 1);
        }
    }

    private final int mostColumns;

    private FieldLayout(int mostColumns) {
        this.mostColumns = mostColumns;
    }

    /** Returns a composite with this layout, which fills the width of its cell in a grid. */
    static Composite create(Composite parent, int mostPairsInRow) {
        Composite composite = Controls.grid(parent, 1);
        composite.setLayout(new FieldLayout(mostPairsInRow));
        ((GridData) composite.getLayoutData()).widthHint = 100;
        return composite;
    }

    @Override
    @NonNullByDefault({})
    protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flushCache) {
        int width = widthHint == SWT.DEFAULT
                ? Grid.of(pairs(composite), mostColumns).width()
                : widthHint;
        return new Point(width, arrange(pairs(composite), width, false));
    }

    @Override
    @NonNullByDefault({})
    protected void layout(Composite composite, boolean flushCache) {
        arrange(pairs(composite), composite.getClientArea().width, true);
    }

    private static List<Pair> pairs(Composite composite) {
        Control[] children = composite.getChildren();
        var pairs = new ArrayList<Pair>();
        for (int i = 0; i + 1 < children.length; i += 2) {
            Control control = children[i + 1];
            if (control.getLayoutData() instanceof GridData data && !data.exclude) {
                Point size = control.computeSize(SWT.DEFAULT, SWT.DEFAULT);
                pairs.add(new Pair(
                        children[i],
                        control,
                        children[i].computeSize(SWT.DEFAULT, SWT.DEFAULT),
                        Math.max(LEAST_WIDTH, size.x),
                        size.y,
                        data.horizontalSpan > 1));
            }
        }
        return pairs;
    }

    /** Of the grids that fit, returns the one with the fewest rows, and of those the one with the fewest columns. */
    private Grid choose(List<Pair> pairs, int width) {
        Grid best = Grid.of(pairs, 1);
        for (int columns = 2; columns <= mostColumns; columns++) {
            Grid grid = Grid.of(pairs, columns);
            if (grid.width() <= width && grid.rows().size() < best.rows().size()) {
                best = grid;
            }
        }
        return best;
    }

    /** Returns the height that the pairs take, and moves them there if asked to. */
    private int arrange(List<Pair> pairs, int width, boolean move) {
        Grid grid = choose(pairs, width);
        int spare = (width - grid.width()) / grid.labels().length;
        // Labels that would leave the controls too little room go above them.
        boolean above = spare < 0 && grid.labels()[0] > width / 2;
        int y = 0;
        for (List<Pair> row : grid.rows()) {
            int x = 0;
            int bottom = y;
            int lineHeight = row.size() == 1
                    ? 0
                    : row.stream().mapToInt(Pair::height).max().orElse(0);
            for (int column = 0; column < row.size(); column++) {
                Pair pair = row.get(column);
                Point label = pair.labelSize();
                int left = above ? 0 : x + grid.labels()[column] + GAP;
                int top = above ? y + label.y : y;
                boolean last = pair.wholeRow() || column == grid.labels().length - 1;
                int room = Math.max(1, last ? width - left : grid.controls()[column] + spare);
                int height = pair.control().computeSize(room, SWT.DEFAULT).y;
                // A text field is lower than a drop-down list beside it.
                top += Math.max(0, lineHeight - height) / 2;
                if (move) {
                    pair.label().setBounds(x, above ? y : top + (height - label.y) / 2, label.x, label.y);
                    pair.control().setBounds(left, top, room, height);
                }
                x = left + room + GAP;
                bottom = Math.max(bottom, top + height);
            }
            y = bottom + ROW_GAP;
        }
        return Math.max(0, y - ROW_GAP);
    }
}
