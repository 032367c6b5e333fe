/** The experiment editor. */
@NonNullByDefault
package org.tessera.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
