/** Hands points to a simulator elsewhere as CSV, and analyses what comes back. */
@NonNullByDefault
package org.tessera.experiment.internal.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
