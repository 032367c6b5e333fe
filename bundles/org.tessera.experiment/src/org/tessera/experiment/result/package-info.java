/** The result of an experiment: its JSON, and its meaning in words. */
@NonNullByDefault
package org.tessera.experiment.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
