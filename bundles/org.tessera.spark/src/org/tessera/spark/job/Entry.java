package org.tessera.spark.job;

import java.io.IOException;
import org.tessera.spark.internal.job.Driver;

/** A job's main class. It refers to no class of Spark, so that it can load and report that Spark is missing. */
public final class Entry {
    private Entry() {}

    public static void main(String[] arguments) throws IOException {
        if (Entry.class.getResource("/org/apache/spark/SparkConf.class") == null) {
            System.err.println("tessera: this jar is a job for Spark; start it with spark-submit, not with java");
            System.exit(2);
        }
        Driver.run(arguments);
    }
}
