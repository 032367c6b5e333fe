/** The Source page: colouring, completion, hovers, quick fixes and the outline. */
@NonNullByDefault
package org.tessera.editor.internal.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
