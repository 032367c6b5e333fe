/** The main class of a job's jar. Its name is fixed, because users give it to {@code spark-submit --class}. */
@NonNullByDefault
package org.tessera.spark.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
