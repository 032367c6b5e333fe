/** What runs inside Spark's processes. */
@NonNullByDefault
package org.tessera.spark.internal.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
