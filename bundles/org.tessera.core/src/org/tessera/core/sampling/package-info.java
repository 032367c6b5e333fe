/** Sampling methods: from a size and a random stream to weighted points in the open unit cube. */
@NonNullByDefault
package org.tessera.core.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
