/** From parsed text to a model, distributions and designs, reporting every problem on the way. */
@NonNullByDefault
package org.tessera.experiment.internal.compile;

import org.eclipse.jdt.annotation.NonNullByDefault;
