package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.presentation.internal.table.ResultRows;
import org.tessera.presentation.internal.table.SelectedOutput;
import org.tessera.ui.internal.widgets.Ellipsis;

/** No number is shown cut, since what is left of it would read as another. */
class LegibilityTest extends WorkbenchFixture {
    private static final String LARGE = """
            [inputs]
            cost = "pert(min=150000000, mode=210000000, max=1250000000)"
            table = "discrete([150000000, 210000000, 330000000, 440000000, 1250000000, 1260000000, 1270000000])"

            [outputs]
            total = "123456 * cost + table"

            [scenarios.with_a_much_dearer_supplier]
            cost = "pert(min=150000000, mode=210000000, max=2250000000, lambda=3.25)"

            [run]
            size = 256
            seed = 2024122412345678
            """;

    private static int width(Control control, String text) {
        var gc = new GC(control);
        int width = gc.stringExtent(text).x;
        gc.dispose();
        return width;
    }

    private static void assertFieldsAreWhole() {
        Driver.await("the layout", () -> true);
        for (Text field : Driver.visible(Text.class).toList()) {
            int inner = field.getSize().x - field.computeTrim(0, 0, 0, 0).width;
            int needed = width(field, field.getText());
            int lines = (field.getStyle() & SWT.WRAP) == 0 ? 1 : field.getSize().y / field.getLineHeight();
            assertTrue(needed <= inner * lines, field.getText() + " has " + lines + " lines of " + inner + " pixels");
        }
    }

    @Test
    void everyFieldShowsAllOfItsText() throws CoreException {
        Driver.open(LARGE);
        assertFieldsAreWhole();
        Driver.type("mode", "210000000.123456789 + 0.000000001 * 123456789012345");
        assertFieldsAreWhole();
        for (String definition : List.of("table", "with_a")) {
            FormTest.select(definition);
            assertFieldsAreWhole();
        }
    }

    @Test
    void theDensityStaysWholeBelowManyFields() throws CoreException {
        Driver.open(MODEL.replace("normal(10, 2)", "discrete([" + "150000000, ".repeat(40) + "1])"));
        Driver.awaitLabel("Mean: ");
        PlotCanvas density = Driver.visible(PlotCanvas.class).findFirst().orElseThrow();
        assertTrue(density.getSize().y >= 100, density.getSize().toString());
        Driver.await(
                "the fields to end at the scroll bar",
                () -> Driver.visible(ScrolledComposite.class)
                        .allMatch(pane -> pane.getContent().getSize().x == pane.getClientArea().width));
        for (Control part = density; !(part instanceof Shell); part = part.getParent()) {
            Point bottom = density.getDisplay().map(density, part, density.getSize());
            assertTrue(bottom.y <= part.getSize().y, part + " cuts the density");
        }
    }

    @Test
    void theTreeEndsALongLineBeforeItsEdge() throws CoreException {
        Driver.open(LARGE);
        Driver.await("the layout", () -> true);
        Tree tree = FormTest.tree();
        for (TreeItem item : tree.getItem(0).getItems()) {
            assertTrue(
                    item.getTextBounds(0).x + width(tree, item.getText()) <= tree.getClientArea().width,
                    item.getText());
        }
    }

    @Test
    void anEllipsisNeverFallsInsideANumber() {
        String text = "a = -1.5e-10 * 2,100,000 + 0.8";
        var gc = new GC(Driver.page().getWorkbenchWindow().getShell());
        List<String> fitted = IntStream.rangeClosed(0, gc.stringExtent(text).x)
                .mapToObj(width -> Ellipsis.fit(gc, text, width))
                .toList();
        gc.dispose();
        assertEquals(text, fitted.getLast());
        assertEquals(
                List.of("a", "a-1.5e-10", "a-1.5e-102,100,000", "a-1.5e-102,100,0000.8"),
                fitted.stream()
                        .map(each -> each.replaceAll("[ =*+…]", ""))
                        .filter(each -> !each.isEmpty())
                        .distinct()
                        .toList());
    }

    @Test
    void theResultsShowEveryEstimateAndIntervalWithinTheView() throws CoreException {
        Driver.open(LARGE);
        Driver.press("Run");
        var result = Driver.awaitRun().result().orElseThrow();
        var shown = new SelectedOutput(result.results(), result.confidence(), 0);
        Driver.await("the layout", () -> true);
        Table table = Driver.visible(Table.class)
                .filter(Table::getHeaderVisible)
                .findFirst()
                .orElseThrow();
        for (ResultRows.Line line : ResultRows.of(shown)) {
            for (String cell : line.cells().subList(2, 4)) {
                assertTrue(Arrays.stream(table.getItems()).anyMatch(row -> showsWhole(row, cell)), cell);
            }
        }
    }

    private static boolean showsWhole(TableItem row, String cell) {
        Table table = row.getParent();
        for (int column = 0, right = 0; column < table.getColumnCount(); column++) {
            int room = table.getColumn(column).getWidth();
            right += room;
            if (row.getText(column).equals(cell) && width(table, cell) < room) {
                return right <= table.getClientArea().width;
            }
        }
        return false;
    }
}
