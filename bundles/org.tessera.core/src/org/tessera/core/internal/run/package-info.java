/** Runs a plan: hands its replicates to the executor, and turns their summaries into results. */
@NonNullByDefault
package org.tessera.core.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
