package org.tessera.experiment.internal.data;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.DistributionFamily;
import org.tessera.core.distribution.Distributions;
import org.tessera.experiment.problem.InvalidInputException;

/** The distribution {@code empirical}: the values of a column of a data file. */
public final class EmpiricalFamily implements DistributionFamily {
    private static final int MOST_KEPT = 16;

    /** An editor reads its experiment at every pause in the typing, so a file is read again only if it has changed. */
    private final Map<List<Object>, DataColumn> kept = new LinkedHashMap<>();

    @Override
    public Signature signature() {
        return Signature.of(
                "empirical",
                "The values in a column of a CSV or xlsx file; smooth fills the gaps between them",
                List.of(
                        Parameter.of("file", Kind.FILE).like("'data.csv'"),
                        Parameter.of("column", Kind.TEXT).like("'Cost'"),
                        Parameter.of("sheet", Kind.TEXT).orElse("any"),
                        Parameter.choice("decimal", "detect", "point", "comma"),
                        Parameter.of("smooth", Kind.FLAG).orElse("false"),
                        Parameter.of("missing", Kind.TEXT).like("'-999'").orElse("NA and its like")));
    }

    @Override
    public Distribution create(Arguments arguments) {
        double[] values = column(arguments).values();
        return arguments.flag("smooth") ? Distributions.interpolated(values) : Distributions.empirical(values);
    }

    @Override
    public List<String> warnings(Arguments arguments) {
        return column(arguments).warnings();
    }

    private synchronized DataColumn column(Arguments arguments) {
        Path file = Path.of(arguments.text("file"));
        List<Object> key =
                List.of(arguments, file.toFile().lastModified(), file.toFile().length());
        DataColumn column = kept.computeIfAbsent(key, any -> {
            try {
                return DataColumn.read(
                        file,
                        arguments.text("column"),
                        new ReadOptions(
                                arguments.has("sheet") ? Optional.of(arguments.text("sheet")) : Optional.empty(),
                                arguments.is("decimal", "point")
                                        ? Optional.of('.')
                                        : arguments.is("decimal", "comma") ? Optional.of(',') : Optional.empty(),
                                arguments.has("missing") ? arguments.text("missing") : ""));
            } catch (InvalidInputException e) {
                throw new ArgumentException(String.valueOf(e.getMessage()));
            }
        });
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return column;
    }
}
