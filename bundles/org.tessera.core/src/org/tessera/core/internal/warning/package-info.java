/** The codes and the wording of the warnings of a run. */
@NonNullByDefault
package org.tessera.core.internal.warning;

import org.eclipse.jdt.annotation.NonNullByDefault;
