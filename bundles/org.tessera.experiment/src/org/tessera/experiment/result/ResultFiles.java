package org.tessera.experiment.result;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.tessera.experiment.internal.json.Json;
import org.tessera.experiment.internal.text.Source;
import org.tessera.experiment.internal.text.TextFiles;
import org.tessera.experiment.problem.InvalidInputException;

/** Writes results as JSON and reads them back, to the bit. */
public final class ResultFiles {
    /** The format that this version writes, and the newest that it reads. */
    public static final int FORMAT = Json.FORMAT;

    private static final int MOST_MEGABYTES = 512;

    private ResultFiles() {}

    /** Returns the JSON of a result. */
    public static String toJson(ExperimentResult result) {
        return ResultWriter.write(result);
    }

    /** Refuses a file that a result could not be saved in, so that this is known before a run. */
    public static void checkWritable(Path file) throws InvalidInputException {
        TextFiles.checkWritable(file);
    }

    /** Saves a result, whole or not at all. The exception's message is for the user. */
    public static void write(ExperimentResult result, Path file) throws IOException {
        TextFiles.write(file, toJson(result).getBytes(StandardCharsets.UTF_8));
    }

    /** Reads a saved result. Fields that it does not know are passed over. */
    public static ExperimentResult read(Path file) throws InvalidInputException {
        return ResultReader.read(
                JsonValue.parse(new Source(file.toString(), TextFiles.read(file, MOST_MEGABYTES))), FORMAT);
    }
}
