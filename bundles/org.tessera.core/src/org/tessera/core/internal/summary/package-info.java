/** Accumulates replicates in a form whose bits do not depend on how a run was cut. */
@NonNullByDefault
package org.tessera.core.internal.summary;

import org.eclipse.jdt.annotation.NonNullByDefault;
