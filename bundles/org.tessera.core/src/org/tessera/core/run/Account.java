package org.tessera.core.run;

import java.util.List;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.order.Windows;

/** Where a {@link Ledger} puts the summaries of its batches, in order. It is used under its own lock. */
interface Account {
    /** Returns the number of the replicate that it needs next. */
    int next();

    /** Returns the replicate at which the work ends, as far as is known. It may grow once it is reached. */
    int goal();

    /** Returns the first replicate that is cut to the windows; those before it come whole. */
    int firstCut();

    /** Adds the next batch: a summary for each variant. */
    void add(List<Summary> summaries);

    /** Returns the windows by variant and output. Every replicate before the first cut one must be in. */
    List<List<Windows>> windows();
}
