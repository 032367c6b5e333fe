package org.tessera.editor.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.tessera.charts.canvas.PlotCanvas;
import org.tessera.charts.model.DistributionPlots;
import org.tessera.charts.model.Plot;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Signature;
import org.tessera.core.distribution.DistributionFamily;
import org.tessera.core.distribution.Shape;
import org.tessera.core.model.Input;
import org.tessera.editor.document.LiveDocument;
import org.tessera.experiment.Reading;
import org.tessera.experiment.edit.CallForm;
import org.tessera.experiment.edit.Draft;
import org.tessera.experiment.edit.Edit;
import org.tessera.experiment.edit.Literals;
import org.tessera.ui.runs.Engine;
import org.tessera.ui.widgets.Colours;
import org.tessera.ui.widgets.Controls;
import org.tessera.ui.widgets.Exports;

/** The fields of the selected definition and, for an input, its density. */
final class DetailPanel {
    private record Choice(Signature signature, List<Parameter> parameters, String label) {}

    private final LiveDocument live;
    private final Consumer<Definition> renamed;
    private final Consumer<Function<Draft, Optional<Edit>>> edit;
    private final List<Choice> choices = new ArrayList<>();
    private final Composite panel;
    private final Field name;
    private final Field count;
    private final Combo distribution;
    private final ArgumentFields arguments;
    private final Field formula;
    private final Label help;
    private final Label refusal;
    private final PlotCanvas density;
    private final AtomicInteger plots = new AtomicInteger();
    private Definition shown = new Definition("", "");

    DetailPanel(
            Composite parent,
            LiveDocument live,
            Consumer<Function<Draft, Optional<Edit>>> edit,
            Consumer<Definition> renamed,
            Supplier<Path> file) {
        this.live = live;
        this.edit = edit;
        this.renamed = renamed;
        panel = Controls.grid(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panel);
        Composite head = Controls.grid(panel, 4);
        name = new Field(head, "Name", SWT.NONE, live, this::rename);
        ((GridData) name.text().getLayoutData()).widthHint = 100;
        count = new Field(head, "Count", SWT.NONE, live, this::setCount).hint("1");
        count.text().setToolTipText("Makes the input a vector of this many independent draws");
        name.text().addListener(SWT.FocusOut, event -> name.load(shown.name()));
        refusal = Controls.paragraph(panel);
        Colours.ERROR.ink(refusal);
        distribution = Controls.choice(
                panel,
                "The distribution",
                index -> setBody(CallForm.example(
                                choices.get(index).signature(),
                                choices.get(index).parameters())
                        .text()));
        distribution.setVisibleItemCount(20);
        for (DistributionFamily family : Engine.CATALOG.distributions().all()) {
            Signature signature = family.signature();
            for (int form = 0; form < signature.forms().size(); form++) {
                choices.add(new Choice(
                        signature,
                        signature.forms().get(form),
                        signature.usages().get(form).replace("=", "")));
            }
        }
        arguments = new ArgumentFields(panel, 3, live, call -> setBody(call.text()));
        formula = new Field(panel, "Formula or number", SWT.MULTI | SWT.WRAP, live, this::setBody);
        ((GridData) formula.text().getLayoutData()).heightHint = 60;
        help = Controls.paragraph(panel);
        Colours.FAINT_INK.ink(help);
        density = new PlotCanvas(panel, () -> Exports.beside(file.get(), "-" + shown.name()));
    }

    void focusName() {
        name.text().setFocus();
        name.text().selectAll();
    }

    private void rename(String typed) {
        Definition old = shown;
        String wanted = typed.strip();
        boolean unchanged = wanted.isEmpty() || wanted.equals(old.name());
        boolean done = !unchanged && live.edit(draft -> draft.rename(old.path(), wanted));
        Controls.say(refusal, unchanged || done ? "" : "Not renamed: " + wanted + " is taken.");
        if (done) {
            shown = new Definition(old.table(), wanted);
            renamed.accept(shown);
        }
    }

    private void setBody(String text) {
        edit.accept(draft -> draft.set(
                shown.bodyPath(draft),
                shown.table().equals("values") ? Literals.numberOrString(text) : Literals.string(text)));
    }

    private void setCount(String typed) {
        String value = Literals.numberOrString(typed.isBlank() ? "1" : typed);
        edit.accept(draft -> !draft.isTable(shown.path())
                ? typed.isBlank() ? Optional.of(new Edit(0, 0, "")) : draft.wrap(shown.path(), "dist", "count", value)
                : typed.isBlank() && draft.get(shown.countPath()).isPresent()
                        ? draft.remove(shown.countPath())
                        : draft.set(shown.countPath(), value));
    }

    void load(Optional<Definition> selected, Draft draft, Reading reading) {
        panel.setVisible(selected.isPresent());
        if (selected.isEmpty()) {
            return;
        }
        shown = selected.get();
        boolean input = shown.isInput();
        Optional<CallForm> call =
                input ? arguments.read(shown.body(draft), Engine.CATALOG.distributions()) : Optional.empty();
        name.load(shown.name());
        Controls.say(refusal, "");
        count.show(input);
        count.load(draft.get(shown.countPath()).orElse(""));
        Controls.show(distribution, input);
        Controls.offer(
                distribution,
                choices.stream().map(Choice::label).toList(),
                IntStream.range(0, choices.size())
                        .filter(i -> call.filter(form ->
                                        form.signature().equals(choices.get(i).signature())
                                                && form.parameters()
                                                        .equals(choices.get(i).parameters()))
                                .isPresent())
                        .findFirst()
                        .orElse(-1));
        call.ifPresent(form -> distribution.setToolTipText(form.signature().summary()));
        arguments.load(call);
        // A call that the fields cannot show is edited as text.
        formula.show(call.isEmpty());
        formula.load(shown.body(draft));
        Controls.say(help, input ? "" : help(draft));
        Controls.show(density, input);
        if (input) {
            plot(reading.inputs().stream()
                    .filter(each -> each.name().equals(shown.name()))
                    .findFirst());
        }
    }

    private String help(Draft draft) {
        String names = Stream.of("inputs", "values", "outputs")
                .flatMap(table -> draft.entries(table).stream())
                .map(Draft.Entry::name)
                .filter(other -> !other.equals(shown.name()))
                .limit(20)
                .collect(Collectors.joining(", "));
        return (names.isEmpty() ? "" : "Names: " + names + ".\n\n")
                + "Use + - * / ^ and functions such as max, if, sum, exp and npv. "
                + "A comparison such as profit < 0 gives 1 or 0, so its mean is a probability.";
    }

    /** In the background, because some distributions find their quantiles slowly. */
    private void plot(Optional<Input> input) {
        int mine = plots.incrementAndGet();
        Display display = density.getDisplay();
        Job.createSystem("Drawing a density", (ICoreRunnable) monitor -> {
                    Plot plot = input.map(
                                    valid -> DistributionPlots.ofInput(valid.name(), Shape.of(valid.distribution())))
                            .orElse(Plot.empty("The density appears when the parameters are valid."));
                    display.asyncExec(() -> {
                        if (!density.isDisposed() && plots.get() == mine) {
                            density.show(plot);
                        }
                    });
                })
                .schedule();
    }
}
