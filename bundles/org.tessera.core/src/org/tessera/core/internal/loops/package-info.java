/** The loops in which a run spends most of its time, in plain Java and on the Vector API. */
@NonNullByDefault
package org.tessera.core.internal.loops;

import org.eclipse.jdt.annotation.NonNullByDefault;
