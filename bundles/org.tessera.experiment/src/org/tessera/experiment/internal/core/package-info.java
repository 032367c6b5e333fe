/** Brings the core's methods and distributions to the extension points, of which the core knows nothing. */
@NonNullByDefault
package org.tessera.experiment.internal.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
