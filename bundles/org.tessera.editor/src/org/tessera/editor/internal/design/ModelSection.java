package org.tessera.editor.internal.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Signature;
import org.tessera.core.model.SimulationFamily;
import org.tessera.editor.internal.document.LiveDocument;
import org.tessera.experiment.Reading;
import org.tessera.experiment.internal.edit.CallForm;
import org.tessera.experiment.internal.edit.Draft;
import org.tessera.experiment.internal.edit.Edit;
import org.tessera.experiment.internal.edit.Literals;
import org.tessera.experiment.problem.Problem;
import org.tessera.ui.internal.analysis.Engine;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.SelectOnTab;

/** The definitions and the scenarios as a tree, beside the fields of the selected one. */
final class ModelSection {
    private record Group(String table, String title, String noun) {}

    private static final List<Group> MAIN_GROUPS = List.of(
            new Group("inputs", "Inputs", "input"),
            new Group("values", "Values", "value"),
            new Group("outputs", "Outputs", "output"));

    /** The main groups, and those that are shown only while they have entries. */
    private static final List<Group> ALL_GROUPS = Stream.concat(
                    MAIN_GROUPS.stream(),
                    Stream.of(
                            new Group("model", "Simulation", "model"),
                            new Group("correlation", "Correlations", ""),
                            new Group("scenarios", "Scenarios", "scenario")))
            .toList();

    private final LiveDocument live;
    private final Consumer<Function<Draft, Optional<Edit>>> edit;
    private final Tree tree;
    private final Button remove;
    private final DetailPanel detail;
    private Optional<Definition> selected = Optional.empty();
    private int selectedIndex;

    ModelSection(
            Composite parent, LiveDocument live, Consumer<Function<Draft, Optional<Edit>>> edit, Supplier<Path> file) {
        this.live = live;
        this.edit = edit;
        Composite tools = Controls.grid(parent, MAIN_GROUPS.size() + 3);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(Controls.heading(tools, "Model"));
        MAIN_GROUPS.forEach(group -> Controls.button(tools, "Add " + group.noun(), () -> add(group)));
        var more = new Menu(tools);
        item(more, "Fit from data...", () -> fit(file.get()));
        item(more, "Add correlation", this::addCorrelation);
        item(more, "Add scenario", () -> add(ALL_GROUPS.getLast()));
        for (SimulationFamily family : Engine.CATALOG.models().all()) {
            Signature signature = family.signature();
            item(more, "Use the " + signature.name() + " model", () -> use(family));
        }
        Controls.button(tools, "More...", () -> more.setVisible(true)).setMenu(more);
        remove = Controls.button(tools, "Remove", () -> {
            live.flush();
            selected.ifPresent(definition ->
                    edit.accept(draft -> draft.remove(definition.isModel() ? List.of("model") : definition.path())));
        });
        var sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 200).applyTo(sash);
        sash.setSashWidth(8);
        tree = new Tree(sash, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        tree.addListener(SWT.Resize, event -> TreeLabels.fit(tree));
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Definition definition) {
                select(definition);
            }
        });

        detail = new DetailPanel(sash, live, edit, definition -> selected = Optional.of(definition), file);
        sash.setWeights(43, 57);
    }

    private static void item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
    }

    /** Opens the fit dialog, and assigns the chosen distribution to a new or existing input. */
    private void fit(Path file) {
        live.flush();
        var dialog = new FitDialog(tree.getShell(), file);
        dialog.create();
        SelectOnTab.install(dialog.getShell());
        dialog.choose().ifPresent(chosen -> {
            var input = new Definition("inputs", chosen.name());
            edit.accept(draft -> draft.set(input.bodyPath(draft), Literals.string(chosen.call())));
            select(input);
        });
    }

    private void addCorrelation() {
        live.flush();
        edit.accept(draft -> draft.addListed(
                "correlation",
                List.of(
                        "inputs = "
                                + Literals.list(draft.entries("inputs").stream()
                                        .limit(2)
                                        .map(entry -> Literals.string(entry.name()))
                                        .toList()),
                        "rank = 0.5")));
        select(new Definition(
                "correlation",
                Integer.toString(live.draft().entries("correlation").size())));
    }

    private void use(SimulationFamily family) {
        live.flush();
        var use = new Definition("model", "use");
        CallForm call =
                CallForm.example(family.signature(), family.signature().forms().getFirst());
        for (String name : draws(family, call)) {
            if (!live.draft().keys(List.of("inputs")).contains(name)) {
                edit.accept(draft -> draft.set(List.of("inputs", name), Literals.string("exponential(mean=1)")));
            }
        }
        edit.accept(draft -> draft.set(use.path(), Literals.string(call.text())));
        select(use);
    }

    /** Returns the inputs that a model draws, or none if its example call is not all numbers. */
    private static List<String> draws(SimulationFamily family, CallForm call) {
        try {
            Arguments arguments = Arguments.NONE;
            for (Map.Entry<String, String> argument : call.arguments().entrySet()) {
                if (!argument.getValue().isEmpty()) {
                    arguments = arguments.with(argument.getKey(), Double.parseDouble(argument.getValue()));
                }
            }
            return family.create(arguments).draws();
        } catch (NumberFormatException | ArgumentException e) {
            return List.of();
        }
    }

    void select(Definition definition) {
        live.flush();
        selected = Optional.of(definition);
        load(live.draft(), live.validation().reading());
    }

    private void add(Group group) {
        live.flush();
        Draft before = live.draft();
        Set<String> taken = ALL_GROUPS.stream()
                .flatMap(each -> before.entries(each.table()).stream())
                .map(Draft.Entry::name)
                .collect(Collectors.toSet());
        var added = new Definition(
                group.table(),
                IntStream.iterate(1, n -> n + 1)
                        .mapToObj(n -> group.noun() + n)
                        .filter(name -> !taken.contains(name))
                        .findFirst()
                        .orElseThrow());
        String body = added.isInput()
                ? "\"normal(mean=100, sd=15)\""
                : group.table().equals("values")
                        ? "1"
                        : Literals.string(before.entries("inputs").stream()
                                .map(Draft.Entry::name)
                                .findFirst()
                                .orElse("0"));
        edit.accept(draft -> added.isScenario() ? draft.addTable(added.path()) : draft.set(added.path(), body));
        select(added);
        detail.focusName();
    }

    void load(Draft draft, Reading reading) {
        List<Definition> all = ALL_GROUPS.stream()
                .flatMap(group -> draft.entries(group.table()).stream())
                .map(entry -> new Definition(entry.table(), entry.name()))
                .toList();
        // If the selected one is gone, it was removed or its renaming was undone: select the one at its index.
        selectedIndex = Math.min(
                all.size() - 1,
                selected.map(all::indexOf).filter(index -> index >= 0).orElse(Math.max(0, selectedIndex)));
        selected = selectedIndex < 0 ? Optional.empty() : Optional.of(all.get(selectedIndex));
        Set<Integer> problemLines =
                reading.problems().stream().map(Problem::line).collect(Collectors.toSet());
        List<Group> groups = ALL_GROUPS.stream()
                .filter(group -> MAIN_GROUPS.contains(group)
                        || !draft.entries(group.table()).isEmpty())
                .toList();
        tree.setItemCount(groups.size());
        for (int g = 0; g < groups.size(); g++) {
            String table = groups.get(g).table();
            List<Definition> members = all.stream()
                    .filter(definition -> definition.table().equals(table))
                    .toList();
            List<Draft.Entry> entries = draft.entries(table);
            TreeItem group = tree.getItem(g);
            group.setText(groups.get(g).title());
            boolean wasEmpty = group.getItemCount() == 0;
            group.setItemCount(members.size());
            group.setExpanded(wasEmpty || group.getExpanded());
            group.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            for (int i = 0; i < members.size(); i++) {
                Definition member = members.get(i);
                TreeItem item = group.getItem(i);
                item.setData(member);
                item.setImage(
                        problemLines.contains(entries.get(i).line())
                                ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK)
                                : null);
                TreeLabels.set(item, member.summary(draft));
                if (selected.equals(Optional.of(member))
                        && !List.of(tree.getSelection()).contains(item)) {
                    tree.setSelection(item);
                    // GTK scrolls a new tree to its selection, past the first heading.
                    if (selectedIndex == 0) {
                        tree.setTopItem(group);
                    }
                }
            }
        }
        TreeLabels.fit(tree);
        remove.setEnabled(selected.isPresent());
        detail.load(selected, draft, reading);
    }
}
