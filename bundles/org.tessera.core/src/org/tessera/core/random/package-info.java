/** Reproducible random streams. */
@NonNullByDefault
package org.tessera.core.random;

import org.eclipse.jdt.annotation.NonNullByDefault;
