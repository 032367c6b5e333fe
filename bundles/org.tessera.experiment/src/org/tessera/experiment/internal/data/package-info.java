/** Numbers from CSV and xlsx files, as people save them. */
@NonNullByDefault
package org.tessera.experiment.internal.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
