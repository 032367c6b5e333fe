/** What the core's packages share, and is no API. */
@NonNullByDefault
package org.tessera.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
