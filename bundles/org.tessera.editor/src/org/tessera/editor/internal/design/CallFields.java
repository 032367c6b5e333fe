package org.tessera.editor.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.tessera.core.call.Described;
import org.tessera.editor.internal.document.LiveDocument;
import org.tessera.experiment.catalog.Registry;
import org.tessera.experiment.internal.edit.CallForm;
import org.tessera.ui.internal.widgets.Controls;

/** A list of the distributions or the models, over the fields of the chosen one's arguments. */
final class CallFields {

    private final Registry<? extends Described> registry;
    private final List<CallForm> choices = new ArrayList<>();
    private final Composite line;
    private final Combo list;
    private final ArgumentFields arguments;
    private List<CallForm> offered = List.of();

    CallFields(
            Composite parent,
            Registry<? extends Described> registry,
            int pairsInRow,
            LiveDocument live,
            Consumer<String> write) {
        this.registry = registry;
        for (Described family : registry.all()) {
            CallForm.forms(family).forEach(form -> choices.add(CallForm.example(family.signature(), form)));
        }
        line = Controls.grid(parent, 1);
        list = Controls.dropDown(
                line, "", index -> write.accept(offered.get(index).text()));
        ((GridData) list.getLayoutData()).widthHint = 115;
        list.setVisibleItemCount(20);
        arguments = new ArgumentFields(parent, pairsInRow, live, call -> write.accept(call.text()));
    }

    /** Shows a call, or hides the controls. Returns the call if the fields can show it. */
    Optional<CallForm> load(Optional<String> text) {
        Optional<CallForm> call = text.flatMap(written -> arguments.read(written, registry));
        Controls.show(line, text.isPresent());
        offered = choices;
        int chosen = IntStream.range(0, choices.size())
                .filter(i -> call.filter(form -> form.signature()
                                        .equals(choices.get(i).signature())
                                && form.parameters().equals(choices.get(i).parameters()))
                        .isPresent())
                .findFirst()
                .orElse(-1);
        // A form that the list lacks, such as a distribution given by unusual percentiles, is added to it.
        if (chosen < 0 && call.isPresent()) {
            offered = Stream.concat(call.stream(), choices.stream()).toList();
            chosen = 0;
        }
        Controls.setItems(list, offered.stream().map(CallForm::label).toList(), chosen);
        call.ifPresent(form -> list.setToolTipText(form.signature().summary()));
        arguments.load(call);
        return call;
    }
}
