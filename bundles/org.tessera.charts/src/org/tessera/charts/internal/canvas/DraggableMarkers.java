package org.tessera.charts.internal.canvas;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.tessera.ui.internal.widgets.Colours;

/** Two vertical lines that the user drags along the x axis. */
public final class DraggableMarkers {
    private static final int GRAB_PIXELS = 7;

    private final PlotCanvas canvas;
    private final double[] positions = {Double.NaN, Double.NaN};
    private int draggedMarker = -1;

    /** Adds markers to a canvas, and tells a listener which one, 0 or 1, has been dragged. */
    public DraggableMarkers(PlotCanvas canvas, IntConsumer dragged) {
        this.canvas = canvas;
        Control area = canvas.area();
        canvas.chart().getPlotArea().addCustomPaintListener(event -> paint(event.gc));
        area.addListener(SWT.MouseDown, event -> {
            draggedMarker = event.button == 1 ? markerNear(event.x) : -1;
            if (draggedMarker >= 0) {
                canvas.zoom().endDrag();
            }
        });
        area.addListener(SWT.MouseUp, event -> draggedMarker = -1);
        area.addListener(SWT.MouseMove, event -> {
            area.setCursor(
                    draggedMarker >= 0 || markerNear(event.x) >= 0
                            ? area.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE)
                            : null);
            if (draggedMarker >= 0) {
                area.redraw();
                positions[draggedMarker] = canvas.xAxis().getDataCoordinate(Math.clamp(event.x, 0, area.getSize().x));
                dragged.accept(draggedMarker);
            }
        });
    }

    /** Returns where a marker, 0 or 1, is. */
    public double position(int marker) {
        return positions[marker];
    }

    /** Moves a marker. */
    public void place(int marker, double x) {
        positions[marker] = x;
        canvas.area().redraw();
    }

    private int markerNear(int x) {
        return IntStream.range(0, 2)
                .filter(marker -> Math.abs(canvas.xAxis().getPixelCoordinate(positions[marker]) - x) <= GRAB_PIXELS)
                .findFirst()
                .orElse(-1);
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        gc.setLineWidth(1);
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setForeground(Colours.ERROR.get());
        gc.setBackground(Colours.ERROR.get());
        for (double position : positions) {
            int x = canvas.xAxis().getPixelCoordinate(position);
            gc.drawLine(x, 0, x, canvas.area().getSize().y);
            gc.fillPolygon(new int[] {x - GRAB_PIXELS, 0, x + GRAB_PIXELS + 1, 0, x, 11});
        }
    }
}
