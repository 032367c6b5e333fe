package org.tessera.charts.internal.canvas;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.tessera.ui.internal.widgets.FileDialogs;

/** A chart's context menu: zoom and export. */
record PlotMenu(PlotCanvas canvas, Supplier<Path> exportName) {
    void attach() {
        var menu = new Menu(canvas);
        item(menu, "Zoom &In", () -> zoom(Zoom.STEP * Zoom.STEP));
        item(menu, "Zoom &Out", () -> zoom(1 / Zoom.STEP / Zoom.STEP));
        item(menu, "&Reset Zoom", () -> canvas.zoom().reset());
        new MenuItem(menu, SWT.SEPARATOR);
        item(menu, "Export as &PNG...", () -> {
            // Captured before the file dialog covers the chart.
            byte[] png = canvas.png();
            export(".png", () -> png);
        });
        // The byte order mark makes spreadsheets read it as UTF-8.
        item(
                menu,
                "Export as &CSV...",
                () -> export(".csv", () -> ("\uFEFF" + canvas.plot().csv()).getBytes(StandardCharsets.UTF_8)));
        canvas.chart().setMenu(menu);
        canvas.area().setMenu(menu);
    }

    private void zoom(double factor) {
        Point size = canvas.area().getSize();
        canvas.zoom().by(factor, size.x / 2, size.y / 2);
    }

    private void export(String suffix, Supplier<byte[]> content) {
        FileDialogs.save(canvas.getShell(), FileDialogs.beside(exportName.get(), suffix), content);
    }

    private static void item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
