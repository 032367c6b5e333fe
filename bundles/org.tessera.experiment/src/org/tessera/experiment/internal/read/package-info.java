/** Turns the text of an experiment file into a compiled experiment, or into a list of problems. */
@NonNullByDefault
package org.tessera.experiment.internal.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
