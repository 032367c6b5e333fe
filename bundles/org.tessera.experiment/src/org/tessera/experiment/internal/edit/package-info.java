/** What an editor needs to know of an experiment's text, and the edits that it makes. Nothing here needs a display. */
@NonNullByDefault
package org.tessera.experiment.internal.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
