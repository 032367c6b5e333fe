/** An output's estimates as rows, shared by the terminal, the views and the report. */
@NonNullByDefault
package org.tessera.presentation.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
