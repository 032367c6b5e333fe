/** Runs a model under a design, on any number of threads. */
@NonNullByDefault
package org.tessera.core.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
