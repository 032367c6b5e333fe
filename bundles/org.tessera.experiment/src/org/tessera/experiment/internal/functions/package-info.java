/** The built-in operators and functions, as kernels. */
@NonNullByDefault
package org.tessera.experiment.internal.functions;

import org.eclipse.jdt.annotation.NonNullByDefault;
