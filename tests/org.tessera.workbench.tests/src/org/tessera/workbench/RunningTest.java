package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ISeries;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.charts.internal.views.ChartView;
import org.tessera.charts.internal.views.SensitivityView;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Monitor;
import org.tessera.editor.internal.ExperimentEditor;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;
import org.tessera.presentation.internal.wording.RoundedEstimate;
import org.tessera.ui.internal.analysis.Analysis;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.Engine;
import org.tessera.ui.internal.widgets.Colours;
import org.tessera.ui.internal.workbench.FileOpener;

class RunningTest extends WorkbenchFixture {
    private static ExperimentResult run() throws Exception {
        Driver.command("org.tessera.ui.run");
        return Driver.awaitRun().result().orElseThrow();
    }

    private static PlotCanvas chart(String view) throws PartInitException {
        PlotCanvas canvas = ((ChartView) Driver.page().showView("org.tessera.charts." + view)).canvas();
        Driver.await(
                "the chart",
                () -> !canvas.plot().series().isEmpty()
                        && canvas.chart().isVisible()
                        && canvas.chart().getSize().x > 100);
        IAxis x = canvas.chart().getAxisSet().getXAxis(0);
        IAxis y = canvas.chart().getAxisSet().getYAxis(0);
        assertEquals(
                canvas.chart().getPlotArea().getSize(),
                new Point(x.getPixelCoordinate(x.getRange().upper), y.getPixelCoordinate(y.getRange().lower)),
                "the series' scale");
        return canvas;
    }

    private static ISeries<?> drawn(PlotCanvas canvas, int series) {
        return canvas.chart().getSeriesSet().getSeries()[series];
    }

    private static List<List<OutputResult>> outputs(ExperimentResult result) {
        return result.results().stream().map(MethodResult::outputs).toList();
    }

    @Test
    void aRunHasTheCommandLinesNumbersAndSaysWhenItsFileHasChanged() throws Exception {
        ExperimentEditor editor = Driver.open(MODEL);
        ExperimentResult first = run();
        int number = Driver.selectedRun().number();
        assertEquals(
                outputs(new ExperimentReader(Catalog.installed())
                        .read(editor.file(), Overrides.NONE)
                        .run(1, Monitor.none())),
                outputs(first));
        Driver.choose("revenue");
        Table table = Driver.visible(Table.class)
                .filter(Table::getHeaderVisible)
                .findFirst()
                .orElseThrow();
        assertEquals(
                RoundedEstimate.of(outputs(first).get(1).getFirst().mean(), 32).estimate(),
                table.getItem(1).getText(2));

        Driver.type("Seed", "2");
        Driver.awaitLabel("has changed since");
        assertNotEquals(outputs(first), outputs(run()));
        assertEquals(List.of(), Driver.selectedRun().changes());
        Driver.store().select(AnalysisKind.RUN, number);
        assertEquals(
                RoundedEstimate.of(outputs(first).get(1).getFirst().mean(), 32).estimate(),
                table.getItem(1).getText(2));
    }

    @Test
    void estimatesRefineWhileItRunsAndACancelledRunKeepsThem() throws Exception {
        Driver.open(MODEL + "replicates = 1e9\n");
        Driver.press("Run");
        var seen = new TreeSet<Integer>();
        Driver.await("two partial results", () -> {
            Driver.selectedRun()
                    .result()
                    .ifPresent(result -> seen.add(result.results().getFirst().replicates()));
            return seen.size() >= 2;
        });
        ToolItem stop = Driver.visible(ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().equals("Stop"))
                .findFirst()
                .orElseThrow();
        Driver.await("the Stop button", stop::isEnabled);
        stop.notifyListeners(SWT.Selection, new Event());
        ExperimentResult result = Driver.awaitRun().result().orElseThrow();
        assertTrue(result.partial() && result.results().getFirst().replicates() >= seen.getLast());
        Driver.awaitLabel("Partial: stopped after");
        Driver.await("the Stop button to grey", () -> !stop.isEnabled());
    }

    @Test
    void aFailedRunSaysWhy() throws Exception {
        Driver.open(MODEL.replace("demand * share", "log(share - 0.5)"));
        Driver.press("Run");
        assertEquals(Analysis.State.FAILED, Driver.awaitRun().state());
        Driver.awaitLabel("the output revenue is undefined when");
    }

    @Test
    void aSavedResultOpensAndEachChartDrawsIt(@TempDir Path folder) throws Exception {
        ExperimentResult result =
                Engine.READER.read(Path.of("test"), MODEL, Overrides.NONE).run(1, Monitor.none());
        ResultFiles.write(result, folder.resolve("test.result.json"));
        FileOpener.open(folder.resolve("test.result.json"));
        assertEquals(result, Driver.awaitRun().result().orElseThrow());
        Driver.store().selectOutput("revenue");
        OutputResult lhs = outputs(result).get(1).getFirst();

        PlotCanvas distribution = chart("distribution");
        double[] curve = drawn(distribution, 1).getYSeries();
        assertEquals(
                lhs.profile().atMost(),
                IntStream.range(0, curve.length / 2)
                        .mapToObj(i -> curve[2 * i + 1])
                        .toList());
        assertArrayEquals(
                new double[] {
                    lhs.mean().low(), lhs.mean().estimate(), lhs.mean().high()
                },
                drawn(chart("comparison"), 1).getXSeries());
        Driver.choose("Gain per evaluation");
        assertEquals(
                Math.log10(lhs.mean().varianceRatio()),
                drawn(chart("comparison"), 1).getXSeries()[1]);
        Driver.choose("Ratios by fractile");
        assertEquals(
                1 / Math.sqrt(lhs.quantiles().get(1).value().varianceRatio()),
                drawn(chart("comparison"), 0).getYSeries()[1],
                1e-12);
        Driver.choose("Intervals");
        double[] errors = drawn(chart("convergence"), 1).getYSeries();
        assertEquals(Math.log10(lhs.mean().replicateSd() / Math.sqrt(32)), errors[errors.length - 1], 1e-12);
        PlotCanvas points = chart("points");
        Driver.await(
                "the points", () -> points.plot().series().getFirst().name().equals("lhs"));
        assertEquals(
                64,
                Arrays.stream(drawn(points, 0).getXSeries())
                        .mapToInt(u -> (int) (64 * u))
                        .distinct()
                        .count());

        Driver.store().selectOutput("high");
        assertTrue(distribution
                .chart()
                .getAxisSet()
                .getXAxis(0)
                .getTitle()
                .getText()
                .startsWith("high ("));
    }

    private static void mouse(PlotCanvas canvas, int type, double x) {
        var event = new Event();
        event.button = 1;
        event.count = 1;
        event.x = canvas.chart().getAxisSet().getXAxis(0).getPixelCoordinate(x);
        event.y = canvas.chart().getPlotArea().getSize().y - 5;
        canvas.chart().getPlotArea().getControl().notifyListeners(type, event);
    }

    @Test
    void aChartHasMarkersTooltipsZoomAndAPngThatIsNotBlank() throws Exception {
        Driver.open(MODEL.replace("demand * share", "share"));
        run();
        Driver.store().selectOutput("revenue");
        PlotCanvas canvas = chart("distribution");
        mouse(canvas, SWT.MouseDown, 0.05);
        mouse(canvas, SWT.MouseMove, 0.4);
        mouse(canvas, SWT.MouseUp, 0.4);
        Matcher reading = Pattern.compile("Less than (0\\.[34]\\d*): ([\\d.]+)%.*")
                .matcher(canvas.plot().note());
        assertTrue(reading.matches(), canvas.plot().note());
        // A uniform's cdf, to within the one point that lhs leaves to chance.
        assertEquals(Double.parseDouble(reading.group(1)), Double.parseDouble(reading.group(2)) / 100, 1 / 256.0);
        mouse(canvas, SWT.MouseMove, 0.7);
        String tooltip = canvas.chart().getPlotArea().getControl().getToolTipText();
        Matcher bar = Pattern.compile("Histogram\nrevenue \\(lhs\\): (\\S+) to (\\S+)\nShare in bin: (\\S+)%")
                .matcher(tooltip);
        assertTrue(bar.matches(), tooltip);
        // A uniform's share of a bin is the bin's width.
        assertEquals(
                Double.parseDouble(bar.group(2)) - Double.parseDouble(bar.group(1)),
                Double.parseDouble(bar.group(3)) / 100,
                1 / 256.0);

        IAxis axis = canvas.chart().getAxisSet().getXAxis(0);
        double upper = axis.getRange().upper;
        mouse(canvas, SWT.MouseVerticalWheel, 0.5);
        assertTrue(axis.getRange().upper < upper - 0.05);
        mouse(canvas, SWT.MouseDoubleClick, 0.5);
        assertEquals(upper, axis.getRange().upper);

        var image = new ImageData(new ByteArrayInputStream(canvas.png()));
        RGB lhs = Colours.series(1).getRGB();
        long coloured = IntStream.range(0, image.width * image.height)
                .filter(i -> {
                    RGB pixel = image.palette.getRGB(image.getPixel(i % image.width, i / image.width));
                    return Math.abs(pixel.red - lhs.red)
                                    + Math.abs(pixel.green - lhs.green)
                                    + Math.abs(pixel.blue - lhs.blue)
                            < 120;
                })
                .count();
        assertTrue(coloured > 1000, coloured + " pixels have the method's colour");
    }

    @Test
    void markersAndTooltipsAreTrueOnAnAtomAndBesideIt() throws Exception {
        Driver.open(MODEL.replace("demand * share", "6651000 + 2e8 * share * (share > 0.75)"));
        run();
        Driver.store().selectOutput("revenue");
        PlotCanvas canvas = chart("distribution");
        // A quarter of the 256 strata of lhs lie above 0.75.
        Driver.choose("lhs");
        String onAtom = "Less than 6,651,000: 0.0%, equal: 75.0%";
        assertTrue(canvas.plot().note().startsWith(onAtom), canvas.plot().note());
        mouse(canvas, SWT.MouseMove, 6651000);
        assertEquals(
                "Cumulative\n" + onAtom,
                canvas.chart().getPlotArea().getControl().getToolTipText());
        mouse(canvas, SWT.MouseDown, 6651000);
        mouse(canvas, SWT.MouseMove, 2e7);
        assertTrue(
                canvas.plot().note().matches("Less than [12]\\d,000,000: 75.0% .*"),
                canvas.plot().note());
        mouse(canvas, SWT.MouseMove, 7e6);
        mouse(canvas, SWT.MouseUp, 7e6);
        assertTrue(canvas.plot().note().startsWith(onAtom), canvas.plot().note());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5",
                "0 * share",
                "share < 0.5",
                "share^-3",
                "1e9 + share / 1e6",
                "1e-200 * share",
                "1e250 * share"
            })
    void awkwardOutputsDrawWithoutAnError(String formula) throws Exception {
        Driver.open(MODEL.replace("demand * share", formula));
        run();
        Driver.store().selectOutput("revenue");
        for (String view : List.of("distribution", "comparison", "convergence", "points")) {
            PlotCanvas canvas = ((ChartView) Driver.page().showView("org.tessera.charts." + view)).canvas();
            Driver.await("the layout", () -> canvas.getSize().x > 100);
            assertEquals(canvas.getSize().x, new ImageData(new ByteArrayInputStream(canvas.png())).width);
            assertTrue(
                    !canvas.plot().series().isEmpty() || !canvas.plot().note().isEmpty());
        }
    }

    @Test
    void aProgramStartsOnlyWithConsent() throws CoreException {
        Path mark = Driver.open(MODEL
                        + "[model]\ncommand = ['sh', '-c', 'touch started; sed s/share/cost/']\nprovides = ['cost']\n")
                .file()
                .resolveSibling("started");
        Driver.active()
                .source()
                .viewer()
                .getDocument()
                .set(Driver.active().text().replace("demand * share", "cost"));
        Driver.inDialog("Start a Program?", shell -> {}, "Do Not Start");
        Driver.press("Run");
        assertEquals(Analysis.State.CANCELLED, Driver.awaitRun().state());
        assertFalse(Files.exists(mark));
        Driver.inDialog("Start a Program?", shell -> {}, "Start");
        Driver.press("Run");
        assertEquals(Analysis.State.ENDED, Driver.awaitRun().state());
        assertTrue(Files.exists(mark));
    }

    @Test
    void theSensitivityViewDrawsATornado() throws CoreException {
        Driver.open(MODEL);
        var view = (SensitivityView) Driver.page().showView("org.tessera.charts.sensitivity");
        Driver.press("Analyze");
        Driver.await("the tornado", () -> !view.canvas().plot().series().isEmpty());
        // Of the variance 4/3 + 100/12, the share alone has 100/12.
        assertTrue(view.canvas().plot().series().getFirst().name().startsWith("share: "));
        assertEquals(100 / 116.0, view.canvas().plot().series().get(1).x()[1], 0.01);
    }
}
