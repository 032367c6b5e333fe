/** Chooses among sampling methods by a pilot, as {@code auto} does. */
@NonNullByDefault
package org.tessera.core.internal.selection;

import org.eclipse.jdt.annotation.NonNullByDefault;
