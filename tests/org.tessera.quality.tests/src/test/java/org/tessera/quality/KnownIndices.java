package org.tessera.quality;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tessera.core.model.Model;
import org.tessera.core.result.Effect;
import org.tessera.core.result.Effects;
import org.tessera.core.result.Estimate;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Sensitivity;
import org.tessera.experiment.problem.InvalidInputException;

/** A model whose Sobol indices are closed forms: the first-order and the total one of its first two inputs. */
record KnownIndices(String name, String inputs, String formula, List<Double> firsts, List<Double> totals) {
    static final List<KnownIndices> ALL = List.of(
            ishigami(),
            lognormals(0.5),
            lognormals(1),
            lognormals(1.5),
            risk("risk", 0.01, 1000),
            risk("unseen", 1e-4, 1e5));

    private static KnownIndices ishigami() {
        double first = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
        double second = 49 / 8.0;
        double joint = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
        double all = first + second + joint;
        return new KnownIndices(
                "indices of Ishigami's function",
                "a = 'uniform(-pi, pi)'\nb = 'uniform(-pi, pi)'\nc = 'uniform(-pi, pi)'",
                "sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)",
                List.of(first / all, second / all),
                List.of((first + joint) / all, second / all));
    }

    private static KnownIndices lognormals(double sigma) {
        double first = 1 / (Math.exp(sigma * sigma) + 1);
        String dist = " = 'lognormal(mu=0, sigma=" + sigma + ")'\n";
        return new KnownIndices(
                "indices of two lognormals, sigma " + sigma,
                "a" + dist + "b" + dist,
                "a * b",
                List.of(first, first),
                List.of(1 - first, 1 - first));
    }

    private static KnownIndices risk(String name, double chance, double loss) {
        double base = 100 / (100 + chance * (1 - chance) * loss * loss);
        return new KnownIndices(
                "indices of " + name,
                "base = 'normal(100, 10)'\nhit = 'bernoulli(" + chance + ")'",
                "base + " + loss + " * hit",
                List.of(base, 1 - base),
                List.of(base, 1 - base));
    }

    static KnownIndices named(String name) {
        return ALL.stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
    }

    /** Returns the shares of the first input's two indices, and then of the second's. */
    Map<String, Share> measure(int size, int replicates, int seeds) {
        Model model = model();
        var shares = new LinkedHashMap<String, Share>();
        for (int seed = Coverage.FIRST_SEED; seed < Coverage.FIRST_SEED + seeds; seed++) {
            Effects effects = new Sensitivity(model, size, replicates, seed, 0.95)
                    .run(1, Monitor.none())
                    .orElseThrow();
            boolean warned = effects.warnings().stream().anyMatch(warning -> warning.contains("no intervals"));
            for (int g = 0; g < firsts.size(); g++) {
                Effect effect = effects.outputs().get("y").get(g);
                shares.merge("first of " + effect.input(), share(effect.first(), firsts.get(g), warned), Share::plus);
                shares.merge("total of " + effect.input(), share(effect.total(), totals.get(g), warned), Share::plus);
            }
        }
        return shares;
    }

    private static Share share(Estimate index, double truth, boolean warned) {
        return Share.of(index, truth, warned && !index.hasInterval());
    }

    private Model model() {
        try {
            return Coverage.read("[inputs]\n" + inputs + "\n[outputs]\ny = '" + formula + "'")
                    .model();
        } catch (InvalidInputException e) {
            throw new AssertionError(e);
        }
    }
}
