/** Checks for the authors of extensions. They need no test framework. */
@NonNullByDefault
package org.tessera.core.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
