/** The Design page: a form whose every change is a small edit of the text. */
@NonNullByDefault
package org.tessera.editor.internal.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
