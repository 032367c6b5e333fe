/**
 * Straight-line programs over blocks of columns. A front end, such as the formula compiler, applies operations to terms
 * in a {@link org.tessera.program.internal.ProgramBuilder}, and gets a kernel for each thread from the program.
 */
@NonNullByDefault
package org.tessera.program.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
