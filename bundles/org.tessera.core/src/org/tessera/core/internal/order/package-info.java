/** Order statistics of weighted values: exact for a sample, summarised for a long run. */
@NonNullByDefault
package org.tessera.core.internal.order;

import org.eclipse.jdt.annotation.NonNullByDefault;
