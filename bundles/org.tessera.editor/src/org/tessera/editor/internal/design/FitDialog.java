package org.tessera.editor.internal.design;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Fit;
import org.tessera.core.distribution.FitRanking;
import org.tessera.experiment.data.DataColumn;
import org.tessera.experiment.data.DataTable;
import org.tessera.experiment.edit.Literals;
import org.tessera.experiment.plot.Plot;
import org.tessera.experiment.plot.StudyPlots;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.FileDialogs;

/** Fits distributions to a column of a data file, and shows each over the histogram. */
final class FitDialog extends Dialog {
    /** The distribution to insert, and the input that is to get it. */
    record Chosen(String name, String call) {}

    /** What a column gave: fits, or else only words on why not. */
    private record Outcome(double[] data, List<Fit> fits, String words) {}

    private static final int CALL_WIDTH = 480;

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

    private final class Page {
        private final Text path;
        private final Combo columns;
        private final Combo decimal;
        private final Label words;
        private final Table table;
        private final PlotCanvas canvas;
        private final Text name;
        private final AtomicInteger requests = new AtomicInteger();
        private Outcome outcome = new Outcome(new double[0], List.of(), "");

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
            columns = Controls.dropDown(reading, "The column to fit", index -> fit());
            Controls.label(reading, "Decimal mark");
            decimal = Controls.dropDown(reading, "Needed only if the file leaves it in doubt", index -> fit());
            Controls.setItems(decimal, List.of("detect", "point", "comma"), 0);
            words = Controls.paragraph(area);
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
            name.addListener(SWT.Modify, event -> offer());
            show(outcome);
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

        /** Reads in the background, and hands over what it found unless a later request has come. */
        private <T> void later(Callable<T> work, Consumer<T> then) {
            int mine = requests.incrementAndGet();
            Display display = table.getDisplay();
            show(new Outcome(new double[0], List.of(), "Reading..."));
            Job.createSystem("Fitting", (ICoreRunnable) monitor -> {
                        Runnable next;
                        try {
                            T found = work.call();
                            next = () -> then.accept(found);
                        } catch (Exception e) {
                            next = () -> show(new Outcome(new double[0], List.of(), String.valueOf(e.getMessage())));
                        }
                        Runnable answer = next;
                        display.asyncExec(() -> {
                            if (!table.isDisposed() && requests.get() == mine) {
                                answer.run();
                            }
                        });
                    })
                    .schedule();
        }

        private void listColumns() {
            String typed = path.getText().strip();
            Controls.setItems(columns, List.of(), -1);
            later(() -> DataTable.columns(experiment.resolveSibling(typed)), names -> {
                Controls.setItems(columns, names, names.size() - 1);
                if (names.isEmpty()) {
                    show(new Outcome(
                            new double[0], List.of(), "The file needs a line with the columns' names above the data."));
                } else {
                    fit();
                }
            });
        }

        private void fit() {
            String typed = path.getText().strip();
            String column = columns.getText();
            Optional<Character> mark = decimal.getSelectionIndex() == 0
                    ? Optional.empty()
                    : Optional.of(decimal.getSelectionIndex() == 1 ? '.' : ',');
            if (column.isEmpty()) {
                return;
            }
            name.setText(Literals.name(column));
            later(
                    () -> {
                        DataColumn data =
                                DataColumn.read(experiment.resolveSibling(typed), column, Optional.empty(), mark);
                        FitRanking ranking = FitRanking.of(data.values());
                        return new Outcome(
                                data.values(),
                                ranking.fits(),
                                Stream.of(
                                                Stream.of(Numerals.grouped(data.values().length) + " values."),
                                                data.warnings().stream(),
                                                ranking.warnings().stream())
                                        .flatMap(some -> some)
                                        .collect(Collectors.joining(" ")));
                    },
                    this::show);
        }

        private void show(Outcome next) {
            outcome = next;
            Controls.setTextOrHide(words, next.words());
            table.removeAll();
            for (Fit fit : next.fits()) {
                new TableItem(table, SWT.NONE).setText(new String[] {
                    fit.call(),
                    String.format(
                            Locale.ROOT,
                            "%.1f",
                            fit.aic() - next.fits().getFirst().aic()),
                    String.format(Locale.ROOT, "%.3f", fit.distance())
                });
            }
            Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
            table.getColumn(0).setWidth(CALL_WIDTH);
            table.setSelection(0);
            select();
        }

        private Optional<Fit> selected() {
            return table.getSelectionIndex() < 0
                    ? Optional.empty()
                    : Optional.of(outcome.fits().get(table.getSelectionIndex()));
        }

        private void select() {
            canvas.show(selected()
                    .map(shown -> StudyPlots.fit(columns.getText(), outcome.data(), shown))
                    .orElse(Plot.empty("Choose a file and a column.")));
            offer();
        }

        private void offer() {
            chosen = selected()
                    .filter(any -> !name.getText().isBlank())
                    .map(shown -> new Chosen(name.getText().strip(), shown.call()));
            Optional.ofNullable(getButton(IDialogConstants.OK_ID))
                    .ifPresent(insert -> insert.setEnabled(chosen.isPresent()));
        }
    }
}
