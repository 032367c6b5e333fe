/** Users' text: reading and writing it, and pointing into it. */
@NonNullByDefault
package org.tessera.experiment.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
