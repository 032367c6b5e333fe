package org.tessera.cli.internal.papers;

import java.util.List;
import java.util.stream.Stream;
import org.tessera.experiment.problem.InvalidInputException;

/**
 * A table, or a few figures from the text, of one paper.
 *
 * @param name what {@code tessera reproduce} calls it
 * @param title what it is, and where its experiments are
 */
public record PaperTable(String name, String title, FigureSource source) {
    /** Computes a table's figures. */
    @FunctionalInterface
    public interface FigureSource {
        /** Runs the examples that it needs. */
        List<Figure> figures(ExampleResults results) throws InvalidInputException;
    }

    /** Returns every table. */
    public static List<PaperTable> all() {
        return Stream.of(
                        Saliby.tables(),
                        TariDahmani.TABLES,
                        OurbihTariGuebli.TABLES,
                        ChengDavenport.TABLES,
                        Survey.TABLES)
                .flatMap(List::stream)
                .toList();
    }
}
