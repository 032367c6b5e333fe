/** Formulas as straight-line programs over blocks of columns. */
@NonNullByDefault
package org.tessera.experiment.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
