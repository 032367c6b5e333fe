package org.tessera.editor.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.tessera.editor.internal.document.LiveDocument;
import org.tessera.experiment.internal.edit.CallForm;
import org.tessera.experiment.internal.edit.Draft;
import org.tessera.experiment.internal.edit.Edit;
import org.tessera.experiment.internal.edit.Literals;
import org.tessera.ui.internal.analysis.Engine;
import org.tessera.ui.internal.widgets.Controls;

/** The checklist of methods with the selected one's options, and the size, replicates and seed. */
final class RunSection {
    private static final List<String> METHODS = List.of("run", "methods");

    private static final int MOST_ROWS = 5;

    /** A method as the file lists it, with its index there, or as the catalog offers it, with the index -1. */
    private record Row(String call, int index) {
        boolean names(String method) {
            return call.replaceFirst("(?s)\\(.*", "").strip().equalsIgnoreCase(method);
        }

        Optional<CallForm> form() {
            return CallForm.parse(call, Engine.CATALOG.methods());
        }
    }

    private final LiveDocument live;
    private final Consumer<Function<Draft, Optional<Edit>>> edit;
    private final Table table;
    private final ArgumentFields options;
    private final Map<String, Field> settings = new LinkedHashMap<>();
    private List<Row> rows = List.of();
    private List<String> order = List.of();

    /** The row whose options are shown. The table's selection may change before pending typing is written. */
    private Optional<Row> optionsOf = Optional.empty();

    RunSection(Composite parent, LiveDocument live, Consumer<Function<Draft, Optional<Edit>>> edit) {
        this.live = live;
        this.edit = edit;
        Composite head = Controls.grid(parent, 2);
        Controls.heading(head, "Sampling");
        Composite line = FieldLayout.create(head, 4);
        ((GridData) line.getLayoutData()).horizontalIndent = 6;
        setting(line, "Size", "4096", "Evaluations in each replicate");
        setting(line, "Replicates", "32", "Independent replicates; the intervals come from their spread");
        setting(line, "Seed", "1", "The same seed gives the same result");
        setting(
                line,
                "Precision",
                "none",
                "Adds replicates until every mean's half-width is below this share of it, such as 0.001");
        // Above the list, which is anchored below: its rows must not move under the mouse as options come and go.
        options = new ArgumentFields(
                parent, 3, live, call -> optionsOf.ifPresent(row -> write(row, Optional.of(call.text()))));
        table = new Table(parent, SWT.BORDER | SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 100).applyTo(table);
        new TableColumn(table, SWT.LEFT);
        new TableColumn(table, SWT.LEFT);
        table.addListener(SWT.Selection, event -> {
            live.flush();
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                table.setSelection(item);
                write(
                        rows.get(table.indexOf(item)),
                        item.getChecked() ? Optional.of(item.getText()) : Optional.empty());
            }
            load(live.draft());
        });
    }

    private void setting(Composite line, String label, String fallback, String tooltip) {
        List<String> path = List.of("run", label.toLowerCase(Locale.ROOT));
        Field field = new Field(
                        line,
                        label,
                        live,
                        typed -> edit.accept(draft -> !typed.isBlank()
                                ? draft.set(path, Literals.numberOrString(typed))
                                : draft.get(path).isPresent() ? draft.remove(path) : Optional.of(new Edit(0, 0, ""))))
                .placeholder(fallback);
        field.tooltip(tooltip);
        settings.put(path.getLast(), field);
    }

    private Optional<Row> selectedRow() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(rows.get(table.getSelectionIndex()));
    }

    private static List<String> listed(Draft draft) {
        return draft.elements(METHODS).orElse(List.of("sobol"));
    }

    /** Changes, adds or removes a row's method. */
    private void write(Row row, Optional<String> call) {
        edit.accept(draft -> draft.setElement(METHODS, listed(draft), row.index(), call));
        load(live.draft());
    }

    void load(Draft draft) {
        settings.forEach(
                (key, field) -> field.load(draft.get(List.of("run", key)).orElse("")));
        List<String> listed = listed(draft);
        List<Row> written = IntStream.range(0, listed.size())
                .mapToObj(index -> new Row(listed.get(index), index))
                .toList();
        // The file's methods are listed first. The order is then fixed, so that a row does not move when ticked.
        if (order.isEmpty()) {
            order = Engine.CATALOG.methods().names().stream()
                    .sorted(Comparator.comparing(name -> written.stream().noneMatch(row -> row.names(name))))
                    .toList();
        }
        var ordered = new ArrayList<Row>();
        for (String name : order) {
            List<Row> variants = written.stream().filter(row -> row.names(name)).toList();
            ordered.addAll(variants.isEmpty() ? List.of(new Row(name, -1)) : variants);
        }
        written.stream().filter(row -> !ordered.contains(row)).toList().forEach(ordered::add);
        rows = ordered;
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            table.getItem(i).setText(new String[] {
                row.call(), row.form().map(form -> form.signature().summary()).orElse("Not understood as it is written")
            });
            table.getItem(i).setChecked(row.index() >= 0);
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
        // The layout adds the trim, mostly for a scroll bar that is seldom shown, so subtract it here.
        ((GridData) table.getLayoutData()).heightHint =
                Math.min(rows.size(), MOST_ROWS) * table.getItemHeight() - table.computeTrim(0, 0, 0, 0).height + 4;
        table.requestLayout();
        optionsOf = selectedRow();
        options.load(optionsOf.flatMap(row -> options.read(row.call(), Engine.CATALOG.methods())));
    }
}
