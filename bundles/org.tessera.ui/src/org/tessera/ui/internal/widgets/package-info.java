/** What the editor and the views share on screen. */
@NonNullByDefault
package org.tessera.ui.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
