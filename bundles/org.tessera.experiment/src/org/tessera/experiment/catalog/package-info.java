/** The methods, distributions and functions that are installed. */
@NonNullByDefault
package org.tessera.experiment.catalog;

import org.eclipse.jdt.annotation.NonNullByDefault;
