/** Plots as plain values, which the views and the report each draw. */
@NonNullByDefault
package org.tessera.presentation.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
