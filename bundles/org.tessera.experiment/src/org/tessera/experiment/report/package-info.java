/** A result as one HTML file that needs nothing else. */
@NonNullByDefault
package org.tessera.experiment.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
