package org.tessera.editor.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tessera.core.call.Described;
import org.tessera.core.call.Parameter;
import org.tessera.editor.internal.document.LiveDocument;
import org.tessera.experiment.catalog.Registry;
import org.tessera.experiment.internal.edit.CallForm;
import org.tessera.ui.internal.widgets.Controls;

/** A control for each parameter of a distribution or a method, made from its signature. */
final class ArgumentFields {
    private final Composite grid;
    private final LiveDocument live;
    private final Consumer<CallForm> write;
    private final List<Consumer<CallForm>> loaders = new ArrayList<>();
    private Optional<CallForm> call = Optional.empty();

    ArgumentFields(Composite parent, int pairsInRow, LiveDocument live, Consumer<CallForm> write) {
        grid = FieldLayout.create(parent, pairsInRow);
        this.live = live;
        this.write = write;
    }

    /**
     * Parses a call, unless it is the one that these fields last wrote. Invalid typing goes into the document too, so
     * that a run refuses it, and the fields must then stay on screen although the call does not parse.
     */
    Optional<CallForm> read(String text, Registry<? extends Described> registry) {
        return call.filter(own -> own.text().equals(text)).or(() -> CallForm.parse(text, registry));
    }

    /** Shows a call, or nothing. The controls are kept if they fit it, so that typing goes on undisturbed. */
    void load(Optional<CallForm> next) {
        if (!next.map(CallForm::parameters).equals(call.map(CallForm::parameters))) {
            Arrays.stream(grid.getChildren()).forEach(Control::dispose);
            loaders.clear();
            List<Parameter> parameters = next.map(CallForm::parameters).orElse(List.of());
            parameters.forEach(this::add);
            grid.requestLayout();
        }
        call = next;
        Controls.show(grid, !loaders.isEmpty());
        next.ifPresent(form -> loaders.forEach(loader -> loader.accept(form)));
    }

    private static boolean isDropDown(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.FLAG || parameter.kind() == Parameter.Kind.CHOICE;
    }

    private void add(Parameter parameter) {
        String name = parameter.name();
        Function<CallForm, String> given = form -> form.arguments().getOrDefault(name, "");
        if (isDropDown(parameter)) {
            List<String> words =
                    parameter.kind() == Parameter.Kind.FLAG ? List.of("false", "true") : parameter.choices();
            Controls.label(grid, name);
            // The first word is the default, which need not be written.
            var offered = new ArrayList<String>();
            Combo list = Controls.dropDown(grid, name, index -> change(name, index == 0 ? "" : offered.get(index)));
            loaders.add(form -> {
                String written = given.apply(form);
                int known = written.isEmpty() ? 0 : words.indexOf(written.toLowerCase(Locale.ROOT));
                offered.clear();
                offered.addAll(words);
                // A flag may be given by a formula.
                offered.addAll(known < 0 ? List.of(written) : List.of());
                Controls.setItems(list, offered, known < 0 ? words.size() : known);
            });
            return;
        }
        boolean quoted = parameter.kind() == Parameter.Kind.TEXT || parameter.kind() == Parameter.Kind.FILE;
        Field field = new Field(
                        grid,
                        name,
                        live,
                        text -> change(
                                name,
                                !quoted || text.isBlank()
                                        ? text
                                        : text.contains("'") ? '"' + text + '"' : "'" + text + "'"))
                .placeholder(parameter.fallback().orElse(""));
        if (parameter.required()
                && List.of(
                                Parameter.Kind.FILE,
                                Parameter.Kind.TEXT,
                                Parameter.Kind.VECTOR,
                                Parameter.Kind.DISTRIBUTIONS)
                        .contains(parameter.kind())) {
            field.takeWholeRow();
        }
        loaders.add(form ->
                field.load(quoted ? given.apply(form).replaceFirst("^(['\"])(.*)\\1$", "$2") : given.apply(form)));
    }

    private void change(String name, String text) {
        call = call.map(form -> form.with(name, text));
        call.ifPresent(write);
    }
}
