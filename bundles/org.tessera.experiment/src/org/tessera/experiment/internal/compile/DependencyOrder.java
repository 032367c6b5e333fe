package org.tessera.experiment.internal.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tessera.experiment.internal.diagnostic.ProblemType;

/** Orders definitions so that each follows those that it uses. Iterative, so a chain may be of any length. */
final class DependencyOrder {
    private static final int MOST_NAMED = 12;

    private record Visit(Definition definition, Iterator<String> uses) {}

    private DependencyOrder() {}

    /** Reports each cycle; its members then come before something that they use. */
    static List<Definition> of(Map<String, Definition> definitions, FileContext context) {
        var ordered = new ArrayList<Definition>();
        var seen = new HashSet<String>();
        var path = new LinkedHashMap<String, Visit>();
        for (Definition start : definitions.values()) {
            if (seen.add(start.name())) {
                path.put(start.name(), new Visit(start, context.uses(start).iterator()));
            }
            while (!path.isEmpty()) {
                Visit visit = path.sequencedValues().getLast();
                if (!visit.uses().hasNext()) {
                    path.pollLastEntry();
                    ordered.add(visit.definition());
                    continue;
                }
                Definition used = definitions.get(visit.uses().next());
                if (used != null && seen.add(used.name())) {
                    path.put(used.name(), new Visit(used, context.uses(used).iterator()));
                } else if (used != null && path.containsKey(used.name())) {
                    report(
                            used,
                            path.keySet().stream()
                                    .dropWhile(name -> !name.equals(used.name()))
                                    .toList());
                }
            }
        }
        return ordered;
    }

    private static void report(Definition first, List<String> cycle) {
        String names = String.join(" -> ", cycle.subList(0, Math.min(cycle.size(), MOST_NAMED)))
                + (cycle.size() > MOST_NAMED ? " -> ..." : "");
        first.node().reportKey(ProblemType.CYCLE.about(first.name(), names));
    }
}
