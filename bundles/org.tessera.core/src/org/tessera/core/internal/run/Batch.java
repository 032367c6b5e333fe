package org.tessera.core.internal.run;

import java.util.List;
import org.tessera.core.internal.order.Windows;

/**
 * The replicates from {@code first} up to {@code end}, which one thread runs in a row.
 *
 * @param windows by variant and output, what to keep of their values; empty to keep them all
 */
record Batch(int first, int end, List<List<Windows>> windows) {}
