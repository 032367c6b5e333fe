/** Writes JSON. */
@NonNullByDefault
package org.tessera.experiment.internal.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
