package org.tessera.editor.internal.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.tessera.editor.internal.document.LiveDocument;
import org.tessera.experiment.internal.edit.Draft;
import org.tessera.experiment.internal.edit.Edit;
import org.tessera.experiment.internal.edit.Literals;
import org.tessera.experiment.problem.Problem;
import org.tessera.ui.internal.analysis.Engine;
import org.tessera.ui.internal.widgets.Colours;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.SelectOnTab;

/** The form: the experiment's name, its model and how to run it. */
public final class DesignPage {
    private final LiveDocument live;
    private final ScrolledComposite scroller;
    private final Composite body;
    private final Link problems;
    private final Composite form;
    private final Composite sampling;
    private final Field title;
    private final ModelSection model;
    private final RunSection settings;
    private Optional<Problem> firstProblem = Optional.empty();

    /**
     * Builds the form.
     *
     * @param reveal shows a problem on the Source page
     */
    public DesignPage(
            Composite parent, LiveDocument live, Supplier<Path> file, Runnable run, Consumer<Problem> reveal) {
        this.live = live;
        scroller = Controls.scroller(parent);
        body = new Composite(scroller, SWT.NONE);
        scroller.setContent(body);
        SelectOnTab.install(body);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 6).applyTo(body);
        Composite head = Controls.grid(body, 3);
        title = new Field(
                head, "Experiment", live, typed -> edit(draft -> draft.set(List.of("name"), Literals.string(typed))));
        Button start = Controls.button(head, " Run ", run);
        start.setImage(new LocalResourceManager(JFaceResources.getResources(), start)
                .create(ResourceLocator.imageDescriptorFromBundle(Engine.class, "icons/run.svg")
                        .orElseThrow()));
        start.setToolTipText("Run the experiment (F9)");
        form = Controls.grid(body, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        model = new ModelSection(form, live, this::edit, file);
        // Placed between the two sections, so that neither shifts when it appears.
        problems = new Link(body, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(problems);
        Colours.ERROR.applyToText(problems);
        problems.setLinkForeground(Colours.KEY.get());
        problems.addListener(SWT.Selection, event -> firstProblem.ifPresent(reveal));
        Controls.show(problems, false);
        sampling = Controls.grid(body, 1);
        settings = new RunSection(sampling, live, this::edit);
        scroller.addListener(SWT.Resize, event -> updateMinHeight());
        live.listen(this::load);
    }

    public Control control() {
        return scroller;
    }

    /** Selects a definition, if the entry is one. */
    public void select(Draft.Entry entry) {
        if (!entry.table().equals("run")) {
            model.select(new Definition(entry.table(), entry.name()));
        }
    }

    private void edit(Function<Draft, Optional<Edit>> change) {
        if (!live.edit(change)) {
            showMessage(
                    "The form cannot make this change to the text as it is written. Make it on the Source page.", "");
        }
    }

    private void load(LiveDocument.Validation validation) {
        Draft draft = validation.draft();
        List<Problem> all = validation.reading().problems();
        boolean parses = draft.syntaxProblem().isEmpty();
        firstProblem = draft.syntaxProblem().or(() -> all.stream().findFirst());
        String rest = !parses
                ? " The form returns when this is mended."
                : all.size() > 1 ? " (and " + (all.size() - 1) + " more in Problems)" : "";
        showMessage(
                firstProblem
                        .map(problem -> problem.message() + (parses ? "" : ".") + rest)
                        .orElse(""),
                firstProblem
                        .map(problem -> "<a>Line " + problem.line() + "</a>: ")
                        .orElse(""));
        title.setEnabled(parses);
        // Hidden rather than disabled, because their contents are out of date.
        form.setVisible(parses);
        sampling.setVisible(parses);
        if (parses) {
            title.load(draft.get(List.of("name")).orElse(""));
            model.load(draft, validation.reading());
            settings.load(draft);
        }
        updateMinHeight();
    }

    private void showMessage(String message, String link) {
        // The invisible U+2060 keeps a user's <a> from becoming a link.
        problems.setText(link + Controls.escapeMnemonics(message).replace("<", "<\u2060"));
        Controls.show(problems, !message.isEmpty());
        problems.requestLayout();
    }

    private void updateMinHeight() {
        scroller.setMinHeight(body.computeSize(Math.max(400, scroller.getClientArea().width), SWT.DEFAULT).y);
    }
}
