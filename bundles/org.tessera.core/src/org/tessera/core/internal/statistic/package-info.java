/** The statistics of an output: each one's value in a replicate, its estimate and its interval. */
@NonNullByDefault
package org.tessera.core.internal.statistic;

import org.eclipse.jdt.annotation.NonNullByDefault;
