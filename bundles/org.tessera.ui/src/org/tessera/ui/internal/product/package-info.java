/** The stand-alone workbench: its application, its window and its menus. */
@NonNullByDefault
package org.tessera.ui.internal.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
