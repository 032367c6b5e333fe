/** The names under which formulas call the built-in operations. */
@NonNullByDefault
package org.tessera.experiment.internal.functions;

import org.eclipse.jdt.annotation.NonNullByDefault;
