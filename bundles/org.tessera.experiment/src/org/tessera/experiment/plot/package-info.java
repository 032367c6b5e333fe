/** What each view shows, as plain values that need no display. They arrange a result's figures and compute none. */
@NonNullByDefault
package org.tessera.experiment.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
