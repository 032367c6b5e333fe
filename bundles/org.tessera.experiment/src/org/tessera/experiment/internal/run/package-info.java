/** A compiled experiment, and how its methods are run in this process. */
@NonNullByDefault
package org.tessera.experiment.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
