/** Draws a plot with SWTChart, and lets the user explore and export it. */
@NonNullByDefault
package org.tessera.charts.internal.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
