/** The views, which all follow the selected run and output. */
@NonNullByDefault
package org.tessera.charts.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
