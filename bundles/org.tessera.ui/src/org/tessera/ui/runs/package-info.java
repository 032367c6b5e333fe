/** Running experiments in the background, and the runs that the views follow. */
@NonNullByDefault
package org.tessera.ui.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
