package org.tessera.editor.internal.design;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Fit;
import org.tessera.experiment.internal.data.DataTable;
import org.tessera.experiment.internal.data.ReadOptions;
import org.tessera.experiment.internal.edit.Literals;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.presentation.internal.plot.Plot;
import org.tessera.ui.internal.analysis.Analysis;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.AnalysisLauncher;
import org.tessera.ui.internal.analysis.FittedColumn;
import org.tessera.ui.internal.analysis.FittedColumn.Candidate;
import org.tessera.ui.internal.analysis.ResultStore;
import org.tessera.ui.internal.analysis.StoreEvent;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.Ellipsis;
import org.tessera.ui.internal.widgets.FileDialogs;
import org.tessera.ui.internal.widgets.PreviewLoader;

/** Fits distributions to a column of a data file, and shows each over the histogram. */
final class FitDialog extends Dialog {
    /** The distribution to insert, and the input that is to get it. */
    record Chosen(String name, String call) {}

    /** The names of a file's columns, or why there are none. */
    private record Columns(List<String> names, String problem) {}

    private static final int CELL_PADDING = 16;

    private final ResultStore store = ResultStore.of(PlatformUI.getWorkbench());
    private final Path experiment;
    private Optional<Chosen> chosen = Optional.empty();

    FitDialog(Shell shell, Path experiment) {
        super(shell);
        this.experiment = experiment;
    }

    Optional<Chosen> choose() {
        return open() == OK ? chosen : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Insert", false).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Fit from Data");
        var area = (Composite) super.createDialogArea(parent);
        new Page(Objects.requireNonNull(area));
        return area;
    }

    private static String describe(FittedColumn fitted) {
        return Numerals.grouped(fitted.count()) + " values"
                + (fitted.censored() == 0 ? "" : ", " + Numerals.grouped(fitted.censored()) + " of them censored")
                + ". " + String.join(" ", fitted.warnings());
    }

    private final class Page {
        private final Text path;
        private final Combo columns;
        private final Combo decimal;
        private final Combo censored;
        private final Text missing;
        private final Label message;
        private final Table table;
        private final PlotCanvas canvas;
        private final Text name;
        private final PreviewLoader columnLoader;
        private List<Candidate> candidates = List.of();
        private int numbersWidth;

        /** The number of the analysis that belongs to the present choices, or 0. */
        private int currentFit;

        Page(Composite area) {
            Composite source = Controls.grid(area, 3);
            Controls.label(source, "File");
            path = text(source, "File");
            path.setMessage("A CSV or xlsx file");
            path.addListener(SWT.Modify, event -> listColumns());
            Controls.button(
                    source,
                    "Browse...",
                    () -> FileDialogs.askForData(getShell(), experiment, "Choose the Data")
                            .ifPresent(file -> path.setText(file.toString())));
            Controls.label(source, "Column");
            Composite reading = Controls.grid(source, 3);
            columns = Controls.dropDown(reading, "The column to fit", index -> chooseColumn());
            Controls.label(reading, "Decimal mark");
            decimal = Controls.dropDown(reading, "Needed only if the file leaves it in doubt", index -> fit());
            Controls.setItems(decimal, List.of("detect", "point", "comma"), 0);
            // The third cell of that row stays empty, under the button.
            Controls.label(source, "");
            Controls.label(source, "Censored by");
            Composite flagging = Controls.grid(source, 3);
            censored = Controls.dropDown(
                    flagging,
                    "A column with 1, true or yes where the true value is greater than the one given",
                    index -> fit());
            Controls.label(flagging, "Missing marks");
            missing = text(flagging, "Missing marks");
            missing.setMessage("Such as -999|n.d.");
            missing.addListener(SWT.Modify, event -> fit());
            message = Controls.paragraph(area);
            table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
            GridDataFactory.fillDefaults().grab(true, false).hint(700, 125).applyTo(table);
            table.setHeaderVisible(true);
            List.of("Distribution", "AIC behind", "KS distance")
                    .forEach(title ->
                            new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT).setText(title));
            table.addListener(SWT.Selection, event -> select());
            canvas = new PlotCanvas(area, () -> FileDialogs.beside(experiment, "-fit"));
            ((GridData) canvas.getLayoutData()).heightHint = 220;
            Composite target = Controls.grid(area, 2);
            Controls.label(target, "Insert as the input");
            name = text(target, "Input");
            name.setToolTipText("An input of this name gets the new distribution; otherwise one is added");
            name.addListener(SWT.Modify, event -> updateInsertButton());
            columnLoader = new PreviewLoader(table, "Reading the names of the columns");
            table.addListener(SWT.Resize, event -> layOutCalls());
            table.addDisposeListener(event -> abandonFit());
            store.subscribe(table, AnalysisKind.FIT, this::onFitEvent);
            show("", List.of());
        }

        private static Text text(Composite parent, String label) {
            var text = new Text(parent, SWT.BORDER);
            text.setData("field", label);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(text);
            return text;
        }

        private void listColumns() {
            String typed = path.getText().strip();
            abandonFit();
            Controls.setItems(columns, List.of(), -1);
            Controls.setItems(censored, List.of(), -1);
            show("Reading...", List.of());
            columnLoader.load(() -> readColumns(typed), found -> {
                Controls.setItems(columns, found.names(), found.names().size() - 1);
                Controls.setItems(
                        censored,
                        Stream.concat(Stream.of("(none)"), found.names().stream())
                                .toList(),
                        0);
                show(found.problem(), List.of());
                chooseColumn();
            });
        }

        private Columns readColumns(String typed) {
            try {
                List<String> names = DataTable.columns(experiment.resolveSibling(typed));
                return new Columns(
                        names, names.isEmpty() ? "The file needs a line with the columns' names above the data." : "");
            } catch (InvalidInputException | InvalidPathException e) {
                return new Columns(List.of(), String.valueOf(e.getMessage()));
            }
        }

        private void chooseColumn() {
            if (columns.getSelectionIndex() >= 0) {
                name.setText(Literals.name(columns.getText()));
                fit();
            }
        }

        private void fit() {
            if (columns.getSelectionIndex() < 0) {
                return;
            }
            Optional<Character> mark = decimal.getSelectionIndex() == 0
                    ? Optional.empty()
                    : Optional.of(decimal.getSelectionIndex() == 1 ? '.' : ',');
            abandonFit();
            show("Fitting...", List.of());
            new AnalysisLauncher(store)
                    .fit(
                            experiment,
                            experiment.resolveSibling(path.getText().strip()),
                            columns.getText(),
                            censored.getSelectionIndex() > 0 ? Optional.of(censored.getText()) : Optional.empty(),
                            new ReadOptions(Optional.empty(), mark, missing.getText()));
            currentFit = store.selected(AnalysisKind.FIT).orElseThrow().number();
        }

        private void abandonFit() {
            currentFit = 0;
            Job.getJobManager().cancel(AnalysisKind.FIT);
        }

        private void onFitEvent(StoreEvent event) {
            if (event.analysis().number() != currentFit) {
                return;
            }
            if (event instanceof StoreEvent.StalenessChanged) {
                fit();
            } else if (event instanceof StoreEvent.Finished) {
                Optional<FittedColumn> result = store.selected(AnalysisKind.FIT).flatMap(Analysis::result);
                show(
                        result.map(FitDialog::describe).orElse(event.analysis().message()),
                        result.map(FittedColumn::candidates).orElse(List.of()));
            }
        }

        private void show(String text, List<Candidate> next) {
            candidates = next;
            Controls.setTextOrHide(message, text.strip());
            table.removeAll();
            for (Candidate candidate : next) {
                Fit fit = candidate.fit();
                new TableItem(table, SWT.NONE).setText(new String[] {
                    "",
                    String.format(
                            Locale.ROOT,
                            "%.1f",
                            fit.aic() - next.getFirst().fit().aic()),
                    String.format(Locale.ROOT, "%.3f", fit.distance())
                });
            }
            table.getColumn(1).pack();
            table.getColumn(2).setWidth(1);
            table.getColumn(2).pack();
            numbersWidth = table.getColumn(1).getWidth() + table.getColumn(2).getWidth() + CELL_PADDING;
            table.setSelection(0);
            layOutCalls();
            select();
        }

        /** Gives the calls the width that the numbers leave, and shortens those that are longer. */
        private void layOutCalls() {
            int width = Math.max(100, table.getClientArea().width - numbersWidth);
            table.getColumn(0).setWidth(width);
            var gc = new GC(table);
            for (int i = 0; i < table.getItemCount(); i++) {
                table.getItem(i)
                        .setText(Ellipsis.fit(gc, candidates.get(i).fit().call(), width - CELL_PADDING));
            }
            gc.dispose();
        }

        private Optional<Candidate> selected() {
            return table.getSelectionIndex() < 0
                    ? Optional.empty()
                    : Optional.of(candidates.get(table.getSelectionIndex()));
        }

        /** Draws the selected fit, with its whole call below. */
        private void select() {
            canvas.show(selected()
                    .map(shown -> new Plot(
                            shown.plot().x(),
                            shown.plot().y(),
                            shown.plot().series(),
                            shown.fit().call(),
                            0))
                    .orElse(Plot.empty(columns.getItemCount() == 0 ? "Choose a file and a column." : "")));
            updateInsertButton();
        }

        private void updateInsertButton() {
            chosen = selected()
                    .filter(any -> !name.getText().isBlank())
                    .map(shown -> new Chosen(name.getText().strip(), shown.fit().call()));
            Optional.ofNullable(getButton(IDialogConstants.OK_ID))
                    .ifPresent(insert -> insert.setEnabled(chosen.isPresent()));
        }
    }
}
