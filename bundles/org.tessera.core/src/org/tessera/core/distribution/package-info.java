/** Distributions, and their inversion by the block. */
@NonNullByDefault
package org.tessera.core.distribution;

import org.eclipse.jdt.annotation.NonNullByDefault;
