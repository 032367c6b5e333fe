/**
 * What replicates cannot show of a model, found by evaluating it at chosen points: its jumps, its heavy tails, and the
 * regions that its proposals miss. No estimate depends on this, only intervals and warnings.
 */
@NonNullByDefault
package org.tessera.core.internal.probe;

import org.eclipse.jdt.annotation.NonNullByDefault;
