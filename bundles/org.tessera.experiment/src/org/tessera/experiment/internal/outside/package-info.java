/** A model that is another program, spoken to in CSV. */
@NonNullByDefault
package org.tessera.experiment.internal.outside;

import org.eclipse.jdt.annotation.NonNullByDefault;
