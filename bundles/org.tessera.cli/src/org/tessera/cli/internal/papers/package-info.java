/** The figures that the papers print, and how each is read from the result of an example. */
@NonNullByDefault
package org.tessera.cli.internal.papers;

import org.eclipse.jdt.annotation.NonNullByDefault;
