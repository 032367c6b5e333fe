/** What a run found. */
@NonNullByDefault
package org.tessera.core.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
