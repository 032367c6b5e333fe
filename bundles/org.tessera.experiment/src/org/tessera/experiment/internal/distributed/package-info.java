/** Runs ranges of replicates in other processes, as a job array or on a cluster, and joins their results. */
@NonNullByDefault
package org.tessera.experiment.internal.distributed;

import org.eclipse.jdt.annotation.NonNullByDefault;
