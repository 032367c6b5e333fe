package org.tessera.charts.internal.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.internal.axis.AxisSet;
import org.tessera.presentation.internal.plot.Axis;
import org.tessera.presentation.internal.plot.CdfReadout;
import org.tessera.presentation.internal.plot.Plot;
import org.tessera.presentation.internal.plot.Series;
import org.tessera.presentation.internal.plot.Series.Style;
import org.tessera.ui.internal.widgets.Colours;
import org.tessera.ui.internal.widgets.Controls;

/** A chart with a note under it, or the note alone if there is nothing to draw. */
@SuppressWarnings("restriction")
public final class PlotCanvas extends Composite {
    /** Shapes tell lines apart where they overlap, or where colour does not. */
    private static final List<PlotSymbolType> SYMBOLS =
            List.of(PlotSymbolType.CIRCLE, PlotSymbolType.TRIANGLE, PlotSymbolType.DIAMOND, PlotSymbolType.SQUARE);

    /** Below this height in pixels the axis titles are hidden, to leave room for the plot. */
    private static final int LEAST_HEIGHT_WITH_TITLE = 130;

    private final Chart chart;
    private final Label note;
    private final Zoom zoom;
    private Plot plot = Plot.empty("");

    /**
     * Makes a canvas that fills its cell of a grid. Exported files are offered beside the given one, and named after
     * it.
     */
    public PlotCanvas(Composite parent, Supplier<Path> exportName) {
        super(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(this);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 0)
                .extendedMargins(0, 0, 0, 3)
                .applyTo(this);
        chart = new Chart(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(chart);
        note = new Label(this, SWT.WRAP | SWT.CENTER);
        Colours.SECONDARY_TEXT.applyToText(note);
        for (Control control : Stream.concat(Stream.of(this, note, chart), Arrays.stream(chart.getChildren()))
                .toList()) {
            Colours.disableTheme(control);
            control.setBackground(Colours.BACKGROUND.get());
        }
        // A blank title in a tiny font keeps the top tick's label from being clipped.
        var tinyFont = new LocalResourceManager(JFaceResources.getResources(), this)
                .create(FontDescriptor.createFrom(getFont()).setHeight(1));
        chart.getTitle().setText("\u00A0");
        chart.getTitle().setFont(tinyFont);
        chart.getLegend().setPosition(SWT.BOTTOM);
        chart.getLegend().setForeground(Colours.TEXT.get());
        chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis()).setPosition(IAxis.Position.Secondary);
        chart.getPlotArea().addCustomPaintListener(new OverlayPainter(this, true));
        chart.getPlotArea().addCustomPaintListener(new OverlayPainter(this, false));
        // SWTChart rescales its axes only after a layout of its own, so any other would leave points misplaced.
        area().addListener(SWT.Resize, event -> ((AxisSet) chart.getAxisSet()).refresh());
        zoom = new Zoom(this);
        chart.addListener(SWT.Resize, event -> {
            showTitlesIfRoom();
            spaceTicks();
            chart.updateLayout();
        });
        new Tooltips(this).attach();
        new PlotMenu(this, exportName).attach();
        show(plot);
    }

    public Chart chart() {
        return chart;
    }

    public Plot plot() {
        return plot;
    }

    /** Returns the length of the part of the x axis that is in view. */
    public double visibleWidth() {
        return xAxis().getRange().upper - xAxis().getRange().lower;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    Zoom zoom() {
        return zoom;
    }

    IAxis xAxis() {
        return chart.getAxisSet().getXAxis(0);
    }

    IAxis yAxis(Series series) {
        return chart.getAxisSet().getYAxis(series.style() == Style.CUMULATIVE ? 1 : 0);
    }

    /** Returns where a point of a series is in the plot area. */
    Point pixel(Series series, int i) {
        return new Point(
                xAxis().getPixelCoordinate(plot.x().position(series.x()[i])),
                yAxis(series).getPixelCoordinate(plot.axisOf(series).position(series.y()[i])));
    }

    /** Shows a plot. The user's zoom stays while the axes mean the same, so that it outlasts a live update. */
    public void show(Plot next) {
        boolean keepZoom = zoom.isZoomed()
                && next.x().title().equals(plot.x().title())
                && next.y().title().equals(plot.y().title());
        plot = next;
        boolean empty = next.series().isEmpty();
        Controls.show(chart, !empty);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, empty)
                .hint(50, SWT.DEFAULT)
                .exclude(next.note().isEmpty())
                .applyTo(note);
        Controls.setTextOrHide(note, keepItemsWhole(next.note()));
        chart.suspendUpdate(true);
        Arrays.stream(chart.getSeriesSet().getSeries())
                .forEach(old -> chart.getSeriesSet().deleteSeries(old.getId()));
        next.series().forEach(this::add);
        label(xAxis(), next.x(), true);
        label(chart.getAxisSet().getYAxis(0), next.y(), next.y().scale() != Axis.Scale.ROWS);
        showTitlesIfRoom();
        IAxis second = chart.getAxisSet().getYAxis(1);
        label(second, Plot.CHANCE, next.series().stream().anyMatch(series -> series.style() == Style.CUMULATIVE));
        second.getGrid().setStyle(LineStyle.NONE);
        chart.getLegend().setVisible(next.series().stream().anyMatch(series -> series.style() == Style.MARKED));
        if (keepZoom) {
            zoom.refitFixedAxis();
        } else {
            zoom.reset();
        }
        spaceTicks();
        chart.suspendUpdate(false);
        layout();
        // Again, since the first layout made room for the old tick labels.
        chart.updateLayout();
        chart.redraw();
    }

    private void showTitlesIfRoom() {
        xAxis().getTitle().setVisible(chart.getSize().y >= LEAST_HEIGHT_WITH_TITLE);
        IAxis left = chart.getAxisSet().getYAxis(0);
        left.getTitle()
                .setVisible(left.getTick().isVisible() && xAxis().getTitle().isVisible());
    }

    /** Lets a line of readings break only between them, so that no number is parted from its name. */
    private static String keepItemsWhole(String note) {
        return note.lines()
                .map(line -> line.contains(CdfReadout.SEPARATOR) ? line.replaceAll("(?<! ) (?! )", "\u00A0") : line)
                .collect(Collectors.joining("\n"));
    }

    /** Puts a log axis' ticks on whole powers of ten, while it spans one. */
    void spaceTicks() {
        spaceTicks(xAxis(), plot.x(), chart.getSize().x - 90, 80);
        spaceTicks(chart.getAxisSet().getYAxis(0), plot.y(), chart.getSize().y - 90, 40);
        spaceTicks(chart.getAxisSet().getYAxis(1), Plot.CHANCE, 0, 40);
    }

    private static void spaceTicks(IAxis axis, Axis model, int pixels, int usual) {
        double decades = axis.getRange().upper - axis.getRange().lower;
        axis.getTick()
                .setTickMarkStepHint(
                        model.scale() == Axis.Scale.LOG && decades > 1.1
                                ? (int) Math.max(pixels / decades, usual * 0.6)
                                : usual);
    }

    private void label(IAxis axis, Axis model, boolean visible) {
        axis.getTitle().setText(model.title());
        axis.getTitle().setFont(getFont());
        axis.getTitle().setForeground(Colours.TEXT.get());
        axis.getTitle().setVisible(visible);
        axis.getTick().setFormat(new TickFormat(model, axis));
        axis.getTick().setForeground(Colours.SECONDARY_TEXT.get());

        axis.getTick().setVisible(visible);
        axis.getGrid().setForeground(Colours.FAINT_LINE.get());
        axis.getGrid().setStyle(visible && plot.strata() == 0 ? LineStyle.SOLID : LineStyle.NONE);
    }

    private void add(Series series) {
        Style style = series.style();
        var line = (ILineSeries<?>) chart.getSeriesSet()
                .createSeries(
                        ISeries.SeriesType.LINE,
                        "series " + (100 + chart.getSeriesSet().getSeries().length));
        line.setDescription(series.name());
        line.setXSeries(Arrays.stream(series.x()).map(plot.x()::position).toArray());
        line.setYSeries(
                Arrays.stream(series.y()).map(plot.axisOf(series)::position).toArray());
        line.setYAxisId(yAxis(series).getId());
        line.setAntialias(SWT.ON);
        line.setLineColor(colour(series));
        line.setSymbolColor(colour(series));
        line.setLineStyle(
                style == Style.DOTS || style == Style.BAR
                        ? LineStyle.NONE
                        : style == Style.DASHED ? LineStyle.DASH : LineStyle.SOLID);
        line.setLineWidth(style.filled() || series.colour() == Series.NEUTRAL && style != Style.CUMULATIVE ? 1 : 2);
        line.setSymbolType(style == Style.MARKED ? SYMBOLS.get(series.colour() % SYMBOLS.size()) : PlotSymbolType.NONE);
        line.setSymbolSize(4);
        line.enableArea(style.filled());
        line.setVisibleInLegend(style != Style.DASHED || series.colour() == Series.NEUTRAL);
    }

    static Color colour(Series series) {
        return series.colour() == Series.NEUTRAL ? Colours.TEXT.get() : Colours.series(series.colour());
    }

    /** Returns the chart and its note as a PNG. */
    public byte[] png() {
        var image = new Image(getDisplay(), getSize().x, getSize().y);
        var gc = new GC(image);
        try {
            print(gc);
            var loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            var bytes = new ByteArrayOutputStream();
            loader.save(bytes, SWT.IMAGE_PNG);
            return bytes.toByteArray();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }
}
