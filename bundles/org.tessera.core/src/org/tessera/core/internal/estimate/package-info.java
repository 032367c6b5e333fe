/** Estimators: from output columns to replicate summaries, and from those to estimates with intervals. */
@NonNullByDefault
package org.tessera.core.internal.estimate;

import org.eclipse.jdt.annotation.NonNullByDefault;
