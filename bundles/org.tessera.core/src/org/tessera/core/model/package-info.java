/** Models and formula functions, both evaluated on blocks of columns. */
@NonNullByDefault
package org.tessera.core.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
