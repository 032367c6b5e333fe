/** The experiment editor. */
@NonNullByDefault
package org.tessera.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
