/** Cheng and Davenport's stratification of the simplex, and the statistics of their two examples. */
@NonNullByDefault
package org.tessera.simplex;

import org.eclipse.jdt.annotation.NonNullByDefault;
