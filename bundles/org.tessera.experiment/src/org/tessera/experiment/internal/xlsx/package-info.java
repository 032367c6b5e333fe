/** Streams the cells of an xlsx workbook, in the transitional or the strict form of ECMA-376. */
@NonNullByDefault
package org.tessera.experiment.internal.xlsx;

import org.eclipse.jdt.annotation.NonNullByDefault;
