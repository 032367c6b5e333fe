package org.tessera.charts.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.tessera.core.call.Numerals;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.experiment.plot.ResultRows;
import org.tessera.experiment.plot.Shown;
import org.tessera.experiment.wording.Verdict;
import org.tessera.ui.runs.Run;
import org.tessera.ui.runs.Runs;
import org.tessera.ui.widgets.Colours;
import org.tessera.ui.widgets.Controls;

/** The controls of the Results view. */
final class ResultsPanel {
    private static final int MOST_WARNINGS = 3;

    /** The gain and the time. */
    private static final int FIRST_OPTIONAL = 4;

    private final int[] widths = new int[6];
    private final Composite bar;
    private final Combo runs;
    private final Combo outputs;
    private final Label status;
    private final Label warnings;
    private final Table table;
    private final Label verdict;
    private final Map<Integer, Image> swatches = new HashMap<>();

    ResultsPanel(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 4).applyTo(parent);
        bar = Controls.grid(parent, 4);
        Controls.label(bar, "Run");
        runs = Controls.choice(bar, "The run that all views show", index -> Runs.INSTANCE.select(index + 1));
        ((GridData) runs.getLayoutData()).widthHint = 160;
        Controls.label(bar, "Output");
        outputs = Controls.choice(bar, "The output that all views show", this::chooseOutput);
        status = Controls.paragraph(parent);
        warnings = Controls.paragraph(parent);
        Colours.WARNING.ink(warnings);
        table = new Table(parent, SWT.FULL_SELECTION | SWT.MULTI | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table);
        table.setHeaderVisible(true);
        for (int style : new int[] {SWT.LEFT, SWT.LEFT, SWT.RIGHT, SWT.LEFT, SWT.RIGHT, SWT.RIGHT}) {
            new TableColumn(table, style);
        }
        table.getColumn(4).setToolTipText("How many evaluations of plain random sampling one evaluation is worth");
        // Takes the spare width, which GTK would give to the last real column.
        new TableColumn(table, SWT.LEFT).setWidth(1);
        table.addListener(SWT.Resize, event -> fitColumns());
        verdict = Controls.paragraph(parent);
        parent.addDisposeListener(event -> swatches.values().forEach(Image::dispose));
    }

    private void chooseOutput(int index) {
        Runs.INSTANCE.selectOutput(outputs.getItem(index));
    }

    Table table() {
        return table;
    }

    void update() {
        Optional<Run> run = Runs.INSTANCE.selected();
        Optional<Shown> shown = ChartView.shown();
        Controls.show(bar, run.isPresent());
        Controls.show(table, shown.isPresent());
        Controls.offer(
                runs,
                Runs.INSTANCE.all().stream().map(Run::label).toList(),
                run.map(Run::number).orElse(0) - 1);
        Controls.offer(
                outputs,
                shown.map(it -> it.methods().getFirst().outputs().stream()
                                .map(OutputResult::name)
                                .toList())
                        .orElse(List.of()),
                shown.map(Shown::output).orElse(-1));
        boolean failed = run.filter(it -> it.state() == Run.State.FAILED).isPresent();
        (failed ? Colours.ERROR : shown.isPresent() ? Colours.WARNING : Colours.FAINT_INK).ink(status);
        Controls.say(
                status,
                failed
                        ? "Not run to the end.\n" + run.orElseThrow().message()
                        : shown.map(it -> status(run.orElseThrow(), it)).orElse(ChartView.advice()));
        List<String> all = shown.map(it -> it.result().warnings()).orElse(List.of());
        String more = all.size() > MOST_WARNINGS ? "\nPoint here for " + (all.size() - MOST_WARNINGS) + " more." : "";
        Controls.say(
                warnings,
                all.stream().limit(MOST_WARNINGS).map(warning -> "⚠ " + warning).collect(Collectors.joining("\n"))
                        + more);
        warnings.setToolTipText(Controls.literal(all.stream().limit(40).collect(Collectors.joining("\n"))));
        Controls.say(
                verdict,
                shown.filter(it -> !it.result().partial())
                        .map(it -> Verdict.of(it.result()))
                        .orElse(""));
        shown.ifPresent(this::fill);
    }

    private static String status(Run run, Shown shown) {
        MethodResult last = shown.methods().getLast();
        String progress = Numerals.grouped(last.replicates()) + " replicates of " + last.method();
        String state = run.state() == Run.State.RUNNING
                ? "Running: " + progress + " so far. "
                : shown.result().partial() ? "Partial: stopped after " + progress + ". " : "";
        return (state + (Runs.isStale(run) ? "The experiment has changed since this run." : "")).strip();
    }

    private void fill(Shown shown) {
        List<ResultRows.Line> rows = ResultRows.of(shown);
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            table.getItem(i).setText(rows.get(i).cells().toArray(String[]::new));
            table.getItem(i)
                    .setImage(
                            1, swatches.computeIfAbsent(shown.colour(rows.get(i).method()), this::swatch));
        }
        List<String> titles = ResultRows.titles(shown);
        var gc = new GC(table);
        for (int column = 0; column < titles.size(); column++) {
            int at = column;
            int widest = Stream.concat(
                            Stream.of(titles.get(at)),
                            rows.stream().limit(200).map(row -> row.cells().get(at)))
                    .mapToInt(cell -> gc.stringExtent(cell).x)
                    .max()
                    .orElse(0);
            table.getColumn(at).setText(titles.get(at));
            widths[at] = Math.min(widest, 300) + (at == 1 ? 26 : 16);
        }
        fitColumns();
        gc.dispose();
        // GTK does not always repaint a cell whose text has changed.
        table.redraw();
    }

    /** Leaves out a last column that would be cut, since the start of a number reads as another number. */
    private void fitColumns() {
        for (int column = 0, used = 0; column < widths.length; column++) {
            used += widths[column];
            int width = column < FIRST_OPTIONAL || used <= table.getClientArea().width ? widths[column] : 0;
            if (table.getColumn(column).getWidth() != width) {
                table.getColumn(column).setWidth(width);
            }
        }
    }

    private Image swatch(int colour) {
        return new Image(
                table.getDisplay(),
                (ImageGcDrawer) (gc, width, height) -> {
                    gc.setBackground(Colours.series(colour));
                    gc.fillRectangle(0, 0, width, height);
                },
                10,
                10);
    }
}
