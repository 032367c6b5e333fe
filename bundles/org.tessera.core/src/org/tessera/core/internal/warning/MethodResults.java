package org.tessera.core.internal.warning;

import java.util.stream.Stream;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.Warning;
import org.tessera.core.result.WarningList;

/** Changed copies of a result. */
public final class MethodResults {
    private MethodResults() {}

    public static MethodResult withWarning(MethodResult result, Warning warning) {
        return new MethodResult(
                result.method(),
                result.choice(),
                result.scenario(),
                result.size(),
                result.replicates(),
                result.pilot(),
                result.seconds(),
                result.biased(),
                new WarningList(Stream.concat(result.codedWarnings().stream(), Stream.of(warning))
                        .toList()),
                result.outputs());
    }
}
