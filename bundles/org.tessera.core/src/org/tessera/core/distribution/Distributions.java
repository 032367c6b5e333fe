package org.tessera.core.distribution;

import java.util.List;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;

/** The built-in distributions. */
public final class Distributions {
    private Distributions() {}

    /** Returns every built-in family. */
    public static List<DistributionFamily> all() {
        return Stream.concat(ContinuousFamilies.ALL.stream(), DiscreteFamilies.ALL.stream())
                .toList();
    }

    /**
     * Returns a member of a built-in family.
     *
     * @throws ArgumentException if there is no such family or member
     */
    public static Distribution of(String family, Arguments arguments) {
        return all().stream()
                .filter(candidate -> candidate.signature().name().equals(family))
                .findFirst()
                .orElseThrow(() -> new ArgumentException("there is no built-in distribution '" + family + "'"))
                .create(arguments);
    }
}
