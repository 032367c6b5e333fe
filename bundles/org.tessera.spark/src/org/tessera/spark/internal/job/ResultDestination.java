package org.tessera.spark.internal.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Where a job's result is saved: on the driver's machine, or in one of Hadoop's file systems, such as HDFS. */
final class ResultDestination {
    private final String name;
    private final Configuration hadoop;
    private final boolean local;

    private ResultDestination(String name, Configuration hadoop, boolean local) {
        this.name = name;
        this.hadoop = hadoop;
        this.local = local;
    }

    /**
     * Takes a path or a URI, and checks before the run that the result can be saved there.
     *
     * @param onCluster whether the cluster started the driver, in a scratch folder that it may delete
     * @throws IOException if the result could not be saved there, or would be lost
     */
    static ResultDestination checked(String name, boolean onCluster, Configuration hadoop) throws Exception {
        boolean uri = name.matches("[A-Za-z][\\w+.-]+:/.*");
        boolean local =
                uri ? name.startsWith("file:") : !onCluster || Paths.get(name).isAbsolute();
        if (!uri && !local && "file".equals(FileSystem.getDefaultUri(hadoop).getScheme())) {
            throw new IOException("under --deploy-mode cluster, " + name + " would land in a worker's scratch folder,"
                    + " which the cluster may delete. Name it by an absolute path on a shared disk, or by a URI such"
                    + " as hdfs:///results/" + name);
        }
        var destination =
                new ResultDestination(uri && local ? new Path(name).toUri().getPath() : name, hadoop, local);
        destination.check();
        return destination;
    }

    private void check() throws Exception {
        if (local) {
            IsolatedEngine.call("checkWritable", name);
            return;
        }
        try {
            var file = new Path(name);
            FileSystem system = file.getFileSystem(hadoop);
            if (system.exists(file) && system.getFileStatus(file).isDirectory()) {
                throw new IOException("it is a folder");
            }
            system.delete(draft(system, file, ""), false);
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("cannot write " + name + ": " + e.getMessage(), e);
        }
    }

    /** Saves the result, whole or not at all, and returns its full name. */
    String save(String json) throws Exception {
        if (local) {
            IsolatedEngine.call("save", json, name);
            return Paths.get(name).toAbsolutePath().toString();
        }
        var file = new Path(name);
        FileSystem system = file.getFileSystem(hadoop);
        Path draft = draft(system, file, json);
        // Most of Hadoop's file systems refuse to rename onto an existing file.
        if (!system.rename(draft, file) && !(system.delete(file, false) && system.rename(draft, file))) {
            throw new IOException("cannot write " + name + "; the result is in " + system.makeQualified(draft));
        }
        return system.makeQualified(file).toString();
    }

    private static Path draft(FileSystem system, Path file, String text) throws IOException {
        Path draft = file.suffix("." + UUID.randomUUID() + ".tmp");
        try (OutputStream out = system.create(draft, false)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return draft;
    }
}
