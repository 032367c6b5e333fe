/** Runs tasks on several threads, and delivers their results in order. */
@NonNullByDefault
package org.tessera.core.internal.schedule;

import org.eclipse.jdt.annotation.NonNullByDefault;
