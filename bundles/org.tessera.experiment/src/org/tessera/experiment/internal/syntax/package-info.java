/** The syntax of formulas, which the calls of distributions and methods share. */
@NonNullByDefault
package org.tessera.experiment.internal.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
