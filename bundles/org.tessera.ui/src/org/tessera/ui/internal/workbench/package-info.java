/** The perspective, the commands and the wizard, which work in any Eclipse IDE. */
@NonNullByDefault
package org.tessera.ui.internal.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
