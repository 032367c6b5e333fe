/** Numbers and rankings as people read them. */
@NonNullByDefault
package org.tessera.presentation.internal.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
