/** What can be wrong with an experiment file, as values, and the one place where it is put into words. */
@NonNullByDefault
package org.tessera.experiment.internal.diagnostic;

import org.eclipse.jdt.annotation.NonNullByDefault;
