/** The one text document that both pages edit, and what is known of it. */
@NonNullByDefault
package org.tessera.editor.internal.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
