/** The operations and their kernels. An undefined value is NaN, and no kernel throws. */
@NonNullByDefault
package org.tessera.program.internal.operation;

import org.eclipse.jdt.annotation.NonNullByDefault;
