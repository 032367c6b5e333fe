package org.tessera.experiment.result;

import java.util.List;
import org.tessera.core.distribution.Fit;
import org.tessera.core.result.Effect;
import org.tessera.core.result.Effects;

/**
 * The JSON of a sensitivity analysis, and of fits.
 *
 * @noreference It serves Tessera's own bundles, and may change.
 */
public final class StudyJson {
    private StudyJson() {}

    /** Returns what {@code tessera sensitivity --json} prints. */
    public static String ofEffects(String experiment, long seed, double confidence, Effects effects) {
        return Json.object(json -> {
            json.writeStringField("experiment", experiment);
            json.writeNumberField("seed", seed);
            json.writeNumberField("confidence", confidence);
            json.writeNumberField("size", effects.size());
            json.writeNumberField("replicates", effects.replicates());
            json.writeNumberField("evaluations", effects.evaluations());
            json.writeNumberField("seconds", effects.seconds());
            Json.warnings(json, effects.warnings());
            json.writeObjectFieldStart("outputs");
            for (var output : effects.outputs().entrySet()) {
                json.writeObjectFieldStart(output.getKey());
                for (Effect effect : output.getValue()) {
                    json.writeObjectFieldStart(effect.input());
                    Json.estimate(json, "first", effect.first());
                    Json.estimate(json, "total", effect.total());
                    Json.estimate(json, "rank_correlation", effect.rankCorrelation());
                    json.writeEndObject();
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }

    /** Returns what {@code tessera fit --json} prints. */
    public static String ofFits(int count, int skipped, List<String> warnings, List<Fit> fits) {
        return ofFits(count, 0, skipped, warnings, fits);
    }

    /**
     * Returns the fits to some values, of which some are censored.
     *
     * @since 0.2
     */
    public static String ofFits(int count, int censored, int skipped, List<String> warnings, List<Fit> fits) {
        return Json.object(json -> {
            json.writeNumberField("count", count);
            json.writeNumberField("censored", censored);
            json.writeNumberField("skipped", skipped);
            Json.warnings(json, warnings);
            json.writeArrayFieldStart("fits");
            for (Fit fit : fits) {
                json.writeStartObject();
                json.writeStringField("dist", fit.call());
                json.writeNumberField("parameters", fit.parameters());
                json.writeNumberField("log_likelihood", fit.logLikelihood());
                json.writeNumberField("aic", fit.aic());
                json.writeNumberField("ks", fit.distance());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
