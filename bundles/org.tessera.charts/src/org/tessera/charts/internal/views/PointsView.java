package org.tessera.charts.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.core.result.MethodResult;
import org.tessera.core.sampling.Design;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.Reading;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.presentation.internal.plot.Plot;
import org.tessera.presentation.internal.plot.PointsPlot;
import org.tessera.presentation.internal.plot.Projection;
import org.tessera.presentation.internal.table.SelectedOutput;
import org.tessera.ui.internal.analysis.Engine;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.PreviewLoader;

/** Two inputs of a design. It draws the design afresh from the result's own copy of the experiment. */
public final class PointsView extends ChartView {
    /** Small designs show a method's pattern; the last choice is the run's own size. */
    private static final List<Integer> SIZES = List.of(16, 64, 256, 1024);

    private record Request(
            Path file, String source, long seed, String method, int size, int colour, String first, String second) {}

    private record Drawing(List<String> dimensions, int first, int second, Plot plot) {}

    private Optional<Request> latest = Optional.empty();
    private Optional<Plot> drawn = Optional.empty();

    @Override
    Consumer<SelectedOutput> create(Composite bar, PlotCanvas canvas) {
        var methods = new MethodChoice(bar, this::refresh);
        Combo across = Controls.dropDown(bar, "The input along the x axis", index -> refresh());
        Combo up = Controls.dropDown(bar, "The input along the y axis", index -> refresh());
        Combo sizes = Controls.dropDown(bar, "The size of the design to draw", index -> refresh());
        Controls.setItems(
                sizes,
                Stream.concat(SIZES.stream().map(size -> size + " points"), Stream.of("as run"))
                        .toList(),
                1);
        var loader = new PreviewLoader(canvas, "Drawing points");
        return shown -> {
            int m = methods.update(shown);
            MethodResult method = shown.methods().get(m);
            int size = sizes.getSelectionIndex() < SIZES.size() ? SIZES.get(sizes.getSelectionIndex()) : method.size();
            ExperimentResult result = selection().result().orElseThrow();
            var request = new Request(
                    selection().run().orElseThrow().file(),
                    result.source(),
                    result.seed(),
                    method.choice().map(MethodResult.Choice::method).orElse(method.method()),
                    size,
                    shown.colour(m),
                    across.getText(),
                    up.getText());
            if (latest.equals(Optional.of(request))) {
                // The message of a run without a result may have replaced the plot meanwhile.
                drawn.filter(plot -> plot != canvas.plot()).ifPresent(canvas::show);
                return;
            }
            drawn = Optional.empty();
            latest = Optional.of(request);
            loader.load(() -> draw(request), drawing -> {
                drawn = Optional.of(drawing.plot());
                Controls.setItems(across, drawing.dimensions(), drawing.first());
                Controls.setItems(up, drawing.dimensions(), drawing.second());
                selection().shown().ifPresent(any -> canvas.show(drawing.plot()));
            });
        };
    }

    private static Drawing draw(Request request) {
        var overrides = new Overrides(
                List.of(request.method()),
                OptionalInt.of(Math.min(request.size(), Design.MAX_SIZE)),
                OptionalInt.empty(),
                OptionalLong.of(request.seed()),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        Reading reading = Engine.READER.inspect(request.file(), request.source(), overrides);
        Optional<Experiment> experiment = reading.experiment();
        if (experiment.isEmpty()) {
            return new Drawing(
                    List.of(),
                    -1,
                    -1,
                    Plot.empty(
                            request.source().isEmpty()
                                    ? "This result does not hold its experiment. Run the experiment again."
                                    : "The points cannot be drawn at size " + request.size() + ": "
                                            + reading.problems().getFirst().message() + "."));
        }
        Experiment valid = experiment.get();
        List<String> names = Projection.dimensions(valid.model());
        int first = Math.max(0, names.indexOf(request.first()));
        int second = names.contains(request.second()) ? names.indexOf(request.second()) : Math.min(1, names.size() - 1);
        return new Drawing(
                names,
                first,
                second,
                PointsPlot.of(
                        valid.model(), valid.scenarios(), valid.plans().getFirst(), request.colour(), first, second));
    }
}
