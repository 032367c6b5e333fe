/** How one replicate's work is shared among threads. */
@NonNullByDefault
package org.tessera.core.internal.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
