/** Experiments: reading one from its file, and running it. */
@NonNullByDefault
package org.tessera.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
