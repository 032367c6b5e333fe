/** A result as people read it: rounded figures, rows, and the verdict. */
@NonNullByDefault
package org.tessera.experiment.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
