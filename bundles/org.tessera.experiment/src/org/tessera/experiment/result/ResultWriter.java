package org.tessera.experiment.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tessera.core.result.Checkpoint;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Quantile;
import org.tessera.experiment.internal.json.Json;

/** Turns a result into JSON.  */
final class ResultWriter {
    private final JsonGenerator json;

    private ResultWriter(JsonGenerator json) {
        this.json = json;
    }

    static String write(ExperimentResult result) {
        return Json.object(json -> new ResultWriter(json).experiment(result));
    }

    private void experiment(ExperimentResult result) throws IOException {
        json.writeStringField("experiment", result.experiment());
        json.writeNumberField("seed", result.seed());
        json.writeNumberField("confidence", result.confidence());
        json.writeBooleanField("partial", result.partial());
        json.writeArrayFieldStart("results");
        for (MethodResult method : result.results()) {
            method(method);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("files");
        for (var file : result.files().entrySet()) {
            json.writeStringField(file.getKey(), file.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("command");
        for (String word : result.command()) {
            json.writeString(word);
        }
        json.writeEndArray();
        json.writeStringField("source", result.source());
    }

    private void method(MethodResult result) throws IOException {
        json.writeStartObject();
        json.writeStringField("method", result.method());
        if (result.choice().isPresent()) {
            json.writeStringField("chosen", result.choice().get().method());
            json.writeStringField("reason", result.choice().get().reason());
        }
        if (!result.scenario().isEmpty()) {
            json.writeStringField("scenario", result.scenario());
        }
        json.writeNumberField("size", result.size());
        json.writeNumberField("replicates", result.replicates());
        json.writeNumberField("pilot", result.pilot());
        json.writeNumberField("seconds", result.seconds());
        json.writeBooleanField("biased", result.biased());
        Json.warnings(json, result.codedWarnings());
        json.writeObjectFieldStart("outputs");
        for (OutputResult output : result.outputs()) {
            output(output);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void output(OutputResult output) throws IOException {
        json.writeObjectFieldStart(output.name());
        if (output.element().isPresent()) {
            json.writeObjectFieldStart("element");
            json.writeStringField("vector", output.element().get().vector());
            json.writeNumberField("number", output.element().get().index() + 1);
            json.writeEndObject();
        }
        Json.estimate(json, "mean", output.mean());
        if (output.difference().isPresent()) {
            Json.estimate(json, "difference", output.difference().get());
        }
        if (!output.controls().isEmpty()) {
            json.writeObjectFieldStart("controls");
            for (var control : output.controls().entrySet()) {
                Json.numberOrNull(json, control.getKey(), control.getValue());
            }
            json.writeEndObject();
        }
        Json.estimate(json, "sd", output.sd());
        json.writeArrayFieldStart("quantiles");
        for (Quantile quantile : output.quantiles()) {
            json.writeStartObject();
            json.writeNumberField("p", quantile.p());
            Json.finishEstimate(json, quantile.value());
        }
        json.writeEndArray();
        json.writeObjectFieldStart("profile");
        row("values", output.profile().values());
        row("below", output.profile().below());
        row("at_most", output.profile().atMost());
        row("edges", output.profile().edges());
        json.writeEndObject();
        json.writeObjectFieldStart("convergence");
        row(
                "replicates",
                output.convergence().stream().map(Checkpoint::replicates).toList());
        row(
                "standard_errors",
                output.convergence().stream().map(Checkpoint::standardError).toList());
        json.writeEndObject();
        json.writeEndObject();
    }

    /** On one line, so that the data of charts do not bury the estimates. */
    private void row(String field, List<? extends Number> numbers) throws IOException {
        json.writeFieldName(field);
        json.writeRawValue(numbers.toString());
    }
}
