package org.tessera.spark.job;

import java.io.IOException;

/** A job's main class. It names nothing of Spark's, so that it loads without Spark and can say what is missing. */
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
