/** Turns points of the unit cube into the columns of a model's inputs and outputs. */
@NonNullByDefault
package org.tessera.core.internal.evaluate;

import org.eclipse.jdt.annotation.NonNullByDefault;
