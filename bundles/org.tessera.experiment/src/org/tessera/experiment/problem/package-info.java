/** What is wrong with a user's input, and where. */
@NonNullByDefault
package org.tessera.experiment.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
