/** The jobs that run and analyse experiments in the background, and the store of their results. */
@NonNullByDefault
package org.tessera.ui.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
