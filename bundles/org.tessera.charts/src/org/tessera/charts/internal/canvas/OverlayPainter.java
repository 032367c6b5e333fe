package org.tessera.charts.internal.canvas;

import java.util.HashSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.ICustomPaintListener;
import org.tessera.presentation.internal.plot.Series;
import org.tessera.ui.internal.widgets.Colours;
import org.tessera.ui.internal.widgets.Ellipsis;

/** Paints what SWTChart has no series for: strata behind the lines, and weighted dots and labelled rows over them. */
record OverlayPainter(PlotCanvas canvas, boolean drawBehindSeries) implements ICustomPaintListener {
    @Override
    @NonNullByDefault({})
    public void paintControl(PaintEvent event) {
        GC gc = event.gc;
        gc.setLineStyle(SWT.LINE_SOLID);
        if (drawBehindSeries) {
            strata(gc);
            return;
        }
        gc.setAntialias(SWT.ON);
        var captioned = new HashSet<Double>();
        for (Series series : canvas.plot().series()) {
            gc.setBackground(PlotCanvas.colour(series));
            switch (series.style()) {
                case DOTS -> dots(gc, series);
                case INTERVAL, BAR -> row(gc, series, captioned.add(series.y()[0]));
                default -> {}
            }
        }
    }

    private void strata(GC gc) {
        int strata = canvas.plot().strata();
        Point size = canvas.area().getSize();
        gc.setForeground((strata > 24 ? Colours.FAINT_LINE : Colours.LINE).get());
        gc.setLineWidth(1);
        for (int line = 0; line <= strata && strata > 0; line++) {
            int x = canvas.xAxis().getPixelCoordinate((double) line / strata);
            int y = canvas.chart().getAxisSet().getYAxis(0).getPixelCoordinate((double) line / strata);
            gc.drawLine(x, 0, x, size.y);
            gc.drawLine(0, y, size.x, y);
        }
    }

    private void dots(GC gc, Series series) {
        double usual = Math.clamp(70 / Math.sqrt(series.x().length), 2.5, 8);
        for (int i = 0; i < series.x().length; i++) {
            Point at = canvas.pixel(series, i);
            int diameter = (int) Math.round(Math.clamp(usual * Math.sqrt(series.sizes()[i]), 2, 30));
            gc.fillOval(at.x - diameter / 2, at.y - diameter / 2, diameter, diameter);
        }
    }

    private void row(GC gc, Series series, boolean captioned) {
        int count = series.x().length;
        Point first = canvas.pixel(series, 0);
        Point last = canvas.pixel(series, count - 1);
        if (series.style() == Series.Style.BAR) {
            gc.fillRectangle(first.x, first.y - 4, last.x - first.x, 9);
        } else {
            gc.fillRectangle(first.x - 1, first.y - 5, 2, 11);
            gc.fillRectangle(last.x - 1, last.y - 5, 2, 11);
            gc.fillOval(canvas.pixel(series, count / 2).x - 4, first.y - 4, 9, 9);
        }
        gc.setFont(canvas.getFont());
        gc.setForeground(Colours.TEXT.get());
        if (captioned) {
            gc.drawString(
                    Ellipsis.fit(gc, series.name(), canvas.area().getSize().x - 8),
                    6,
                    first.y - 5 - gc.getFontMetrics().getHeight(),
                    true);
        }
    }
}
