package org.tessera.experiment.internal.compile;

import java.util.Optional;
import org.tessera.core.call.Described;
import org.tessera.experiment.catalog.Registry;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.text.Spelling;

/** Looks up what a call names. */
final class Callees {
    private Callees() {}

    /** Returns what has this name, or reports the nearest that exists. */
    static <T extends Described> Optional<T> find(Formula formula, Expr.Name name, Registry<T> registry, String kind) {
        Optional<T> found = registry.find(name.name());
        if (found.isEmpty()) {
            String advice = Spelling.advice(name.name(), registry.names(), "'tessera list' shows them all");
            formula.report(name, "unknown " + kind + " '" + name.name() + "'; " + advice);
        }
        return found;
    }
}
