/** Packs an experiment into a job for Apache Spark, and submits it. Nothing here touches a class of Spark. */
@NonNullByDefault
package org.tessera.spark.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
