package org.tessera.experiment.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.tessera.core.distribution.DistributionFamily;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.SimulationFamily;
import org.tessera.core.sampling.SamplingMethod;

/** Everything that an experiment can call by name. Immutable. */
public final class Catalog {
    private final Registry<SamplingMethod> methods;
    private final Registry<DistributionFamily> distributions;
    private final Registry<FormulaFunction> functions;
    private final Registry<SimulationFamily> models;
    private final List<String> problems;

    Catalog(List<Contribution> found, List<String> earlierProblems) {
        var noted = new ArrayList<>(earlierProblems);
        // Our own first, so that no extension can change what a built-in name means.
        var contributions = new ArrayList<>(found);
        contributions.sort(Comparator.comparingInt(Catalog::precedence).thenComparing(Contribution::contributor));
        methods = new Registry<>("methods", SamplingMethod.class, contributions, noted);
        distributions = new Registry<>("distributions", DistributionFamily.class, contributions, noted);
        functions = new Registry<>("functions", FormulaFunction.class, contributions, noted);
        models = new Registry<>("models", SimulationFamily.class, contributions, noted);
        problems = List.copyOf(noted);
    }

    private static int precedence(Contribution contribution) {
        String contributor = contribution.contributor();
        return contributor.contains(Contribution.HOST) ? 0 : contributor.contains("org.tessera.") ? 1 : 2;
    }

    /** Loads the contributions to the extension points: from Equinox if it is running, or else from the class path. */
    public static Catalog installed() {
        ClassLoader loader = Objects.requireNonNull(Catalog.class.getClassLoader());
        var problems = new ArrayList<String>();
        boolean equinox = loader.getClass().getName().startsWith("org.eclipse.osgi.");
        return new Catalog(equinox ? EquinoxExtensions.find() : ClassPathExtensions.find(loader, problems), problems);
    }

    public Registry<SamplingMethod> methods() {
        return methods;
    }

    public Registry<DistributionFamily> distributions() {
        return distributions;
    }

    public Registry<FormulaFunction> functions() {
        return functions;
    }

    public Registry<SimulationFamily> models() {
        return models;
    }

    /** Returns a line on each contribution that was left out, naming its bundle. */
    public List<String> problems() {
        return problems;
    }
}
