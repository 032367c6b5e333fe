package org.tessera.core.distribution;

import java.util.List;
import java.util.SortedMap;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Described;
import org.tessera.core.call.Parameter;

/** A named family of distributions: what the extension point {@code distributions} contributes. */
public interface DistributionFamily extends Described {
    /**
     * Returns the member with these parameters.
     *
     * @throws ArgumentException if there is none
     */
    Distribution create(Arguments arguments);

    /** Returns what the user should know of how the member with these valid arguments is made. */
    default List<String> warnings(Arguments arguments) {
        return List.of();
    }

    /**
     * Returns further parameter lists that {@link #create(Arguments)} accepts, in which {@code mean} and {@code sd}
     * stand for some of its own. A call gives these by name only.
     *
     * @since 0.2
     */
    default List<List<Parameter>> momentForms() {
        return List.of();
    }

    /**
     * Returns what the user should know of the member with these valid arguments and percentiles, such as that another
     * has them too.
     *
     * @since 0.2
     */
    default List<String> warnings(Arguments arguments, SortedMap<Double, Double> percentiles) {
        return warnings(arguments);
    }

    /** Returns how many percentiles would fix a member, or 0 if they cannot stand for its parameters. */
    default int percentiles() {
        return 0;
    }

    /**
     * Returns the member with some percentiles and some parameters.
     *
     * @param percentiles the value at each probability
     * @throws ArgumentException if there is none
     */
    default Distribution create(Arguments arguments, SortedMap<Double, Double> percentiles) {
        throw new ArgumentException("it cannot be given by percentiles; write "
                + String.join(" or ", signature().usages()));
    }
}
