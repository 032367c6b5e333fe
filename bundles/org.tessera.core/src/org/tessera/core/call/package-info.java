/** How methods, distributions and functions describe their parameters and receive their arguments. */
@NonNullByDefault
package org.tessera.core.call;

import org.eclipse.jdt.annotation.NonNullByDefault;
