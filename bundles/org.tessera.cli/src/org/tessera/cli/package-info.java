/** The command line: a thin face on the experiment bundle. */
@NonNullByDefault
package org.tessera.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
