package org.tessera.ui.internal.analysis;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tessera.experiment.result.ExperimentResult;

/**
 * What a result was computed from, so that a change to it can be noticed.
 *
 * @param source the experiment's text, {@link ExperimentResult#normalise normalised}; empty if it is not known
 * @param files the data files and scripts
 */
public record Dependencies(String source, List<FileVersion> files) {
    static final Dependencies NONE = new Dependencies("", List.of());

    /**
     * The content that a file had.
     *
     * @param places where the file is; several if only its name is known and the experiment uses that more than once
     * @param digest its SHA-256
     */
    public record FileVersion(String name, List<Path> places, String digest) {}

    public Dependencies {
        files = List.copyOf(files);
    }

    /** Records files as they are now. A pipe is left out, since it has no lasting content. */
    static Dependencies of(String text, List<Path> files) {
        return new Dependencies(
                ExperimentResult.normalise(text),
                files.stream()
                        .distinct()
                        .flatMap(file -> FileDigests.compute(file).stream()
                                .map(digest ->
                                        new FileVersion(String.valueOf(file.getFileName()), List.of(file), digest)))
                        .toList());
    }

    /** A saved result has its files' names but not their folders, which are taken from the experiment's text. */
    static Dependencies of(ExperimentResult saved, Path experiment) {
        var files = new ArrayList<FileVersion>();
        // A result may be opened far from its experiment, and then nothing is known of its files.
        if (Files.exists(experiment)) {
            // Files of one name share an entry, with a space between their digests.
            saved.files()
                    .forEach((name, digests) -> Arrays.stream(digests.split(" "))
                            .forEach(digest -> files.add(
                                    new FileVersion(name, places(name, saved.source(), experiment), digest))));
        }
        return new Dependencies(saved.source(), files);
    }

    /** Finds a file's quoted paths in the text by pattern, because compiling fails once the file is missing. */
    private static List<Path> places(String name, String source, Path experiment) {
        Stream<String> quoted = Pattern.compile(
                        "(?<=['\"])(?:[^'\"\\n]{0,1000}[/\\\\])?" + Pattern.quote(name) + "(?=\\\\?['\"])")
                .matcher(source)
                .results()
                .map(MatchResult::group);
        List<Path> places = quoted.flatMap(written -> resolve(experiment, written))
                .distinct()
                .toList();
        return places.isEmpty() ? resolve(experiment, name).toList() : places;
    }

    private static Stream<Path> resolve(Path experiment, String written) {
        try {
            return Stream.of(experiment.resolveSibling(written).normalize());
        } catch (InvalidPathException e) {
            // The result may come from another operating system.
            return Stream.empty();
        }
    }
}
