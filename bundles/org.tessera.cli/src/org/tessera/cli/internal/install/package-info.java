/** Adds extensions to the product and removes them, through Eclipse's p2. */
@NonNullByDefault
package org.tessera.cli.internal.install;

import org.eclipse.jdt.annotation.NonNullByDefault;
