package org.tessera.charts.internal.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.tessera.experiment.plot.Axis;
import org.tessera.experiment.plot.Plot;

/** The wheel zooms about the pointer, dragging pans, and a double click shows everything again. */
final class Zoom {
    static final double STEP = 1.25;

    private final PlotCanvas canvas;
    private Optional<Point> grip = Optional.empty();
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
                event -> grip = event.button == 1 ? Optional.of(new Point(event.x, event.y)) : Optional.empty());
        area.addListener(SWT.MouseUp, event -> letGo());
        area.addListener(
                SWT.MouseMove,
                event -> grip.ifPresent(from -> {
                    move(1, from, new Point(event.x, event.y));
                    grip = Optional.of(new Point(event.x, event.y));
                }));
    }

    /** Ends a drag, or leaves one that has just begun to someone else. */
    void letGo() {
        grip = Optional.empty();
    }

    boolean isZoomed() {
        return zoomed;
    }

    void by(double factor, int x, int y) {
        move(factor, new Point(x, y), new Point(x, y));
    }

    /**
     * Brings what lies under one pixel to another, and magnifies about it. Heights that start at 0 stay as they are.
     */
    private void move(double factor, Point from, Point to) {
        zoomed = true;
        move(canvas.xAxis(), factor, from.x, to.x);
        if (movesUp()) {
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

    private boolean movesUp() {
        return canvas.plot().series().stream()
                        .noneMatch(series -> series.style().filled())
                && canvas.plot().y().scale() != Axis.Scale.ROWS;
    }

    /** Fits the axis that the user cannot move to a new plot. */
    void follow() {
        if (!movesUp()) {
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
