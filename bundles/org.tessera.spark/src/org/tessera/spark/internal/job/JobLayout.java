package org.tessera.spark.internal.job;

/** Where things are in a job's jar. */
public final class JobLayout {
    /** The folder of the engine's jars and the extensions'. */
    public static final String LIBRARIES = "lib/";

    /** The folder that stands for the root of the file system that the experiment came from. */
    public static final String FILES = "files/";

    /** The file of the {@link JobSettings}. */
    public static final String SETTINGS = "job.properties";

    private JobLayout() {}
}
