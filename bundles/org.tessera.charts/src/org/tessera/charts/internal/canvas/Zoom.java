package org.tessera.charts.internal.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.tessera.presentation.internal.plot.Axis;
import org.tessera.presentation.internal.plot.Plot;

/** The wheel zooms about the pointer, dragging pans, and a double click shows everything again. */
final class Zoom {
    static final double STEP = 1.25;

    private final PlotCanvas canvas;
    private Optional<Point> dragStart = Optional.empty();
    private boolean zoomed;

    Zoom(PlotCanvas canvas) {
        this.canvas = canvas;
        Control area = canvas.area();
        area.addListener(SWT.MouseVerticalWheel, event -> {
            by(event.count > 0 ? STEP : 1 / STEP, event.x, event.y);
            event.doit = false;
        });
        area.addListener(SWT.MouseDoubleClick, event -> reset());

        area.addListener(
                SWT.MouseDown,
                event -> dragStart = event.button == 1 ? Optional.of(new Point(event.x, event.y)) : Optional.empty());
        area.addListener(SWT.MouseUp, event -> endDrag());
        area.addListener(
                SWT.MouseMove,
                event -> dragStart.ifPresent(from -> {
                    move(1, from, new Point(event.x, event.y));
                    dragStart = Optional.of(new Point(event.x, event.y));
                }));
    }

    /** Stops panning. Also called when a marker takes over a drag that has just begun. */
    void endDrag() {
        dragStart = Optional.empty();
    }

    boolean isZoomed() {
        return zoomed;
    }

    void by(double factor, int x, int y) {
        move(factor, new Point(x, y), new Point(x, y));
    }

    /**
     * Pans the point under one pixel to another, and zooms about it. Filled charts and rows keep their y axis.
     */
    private void move(double factor, Point from, Point to) {
        zoomed = true;
        move(canvas.xAxis(), factor, from.x, to.x);
        if (zoomsVertically()) {
            move(canvas.chart().getAxisSet().getYAxis(0), factor, from.y, to.y);
        }
        canvas.spaceTicks();
        canvas.chart().redraw();
    }

    private static void move(IAxis axis, double factor, int from, int to) {
        double held = axis.getDataCoordinate(from);
        double target = axis.getDataCoordinate(to);
        double lower = held + (axis.getRange().lower - target) / factor;
        double upper = held + (axis.getRange().upper - target) / factor;
        if (upper - lower > 1e-13 * Math.abs(held) + 1e-300 && upper - lower < 1e300) {
            axis.setRange(new Range(lower, upper));
        }
    }

    private boolean zoomsVertically() {
        return canvas.plot().series().stream()
                        .noneMatch(series -> series.style().filled())
                && canvas.plot().y().scale() != Axis.Scale.ROWS;
    }

    /** Fits the axis that the user cannot move to a new plot. */
    void refitFixedAxis() {
        if (!zoomsVertically()) {
            range(canvas.chart().getAxisSet().getYAxis(0), canvas.plot().y());
        }
    }

    void reset() {
        zoomed = false;
        range(canvas.xAxis(), canvas.plot().x());
        range(canvas.chart().getAxisSet().getYAxis(0), canvas.plot().y());
        range(canvas.chart().getAxisSet().getYAxis(1), Plot.CHANCE);
        canvas.spaceTicks();
        canvas.chart().redraw();
    }

    private static void range(IAxis axis, Axis model) {
        axis.setRange(new Range(model.position(model.min()), model.position(model.max())));
    }
}
