/** TOML values that know their place in the text. */
@NonNullByDefault
package org.tessera.experiment.internal.toml;

import org.eclipse.jdt.annotation.NonNullByDefault;
