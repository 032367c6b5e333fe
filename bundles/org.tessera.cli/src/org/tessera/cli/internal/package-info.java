/** The command line: it parses options, calls the experiment bundle, and prints the results. */
@NonNullByDefault
package org.tessera.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
