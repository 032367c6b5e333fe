package org.tessera.experiment.result;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.tessera.core.result.Checkpoint;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Quantile;

/** Turns a result into JSON. It is pure ASCII, so that no reader can take it for another encoding. */
final class ResultWriter {
    private final JsonGenerator json;

    private ResultWriter(JsonGenerator json) {
        this.json = json;
    }

    static String write(ExperimentResult result, int format) {
        var text = new StringWriter();
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        var indenter = new DefaultIndenter("  ", "\n");
        try (JsonGenerator json = new JsonFactoryBuilder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            new ResultWriter(json).experiment(result, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private void experiment(ExperimentResult result, int format) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", format);
        json.writeStringField("experiment", result.experiment());
        json.writeNumberField("seed", result.seed());
        json.writeNumberField("confidence", result.confidence());
        json.writeBooleanField("partial", result.partial());
        json.writeArrayFieldStart("results");
        for (MethodResult method : result.results()) {
            method(method);
        }
        json.writeEndArray();
        json.writeStringField("source", result.source());
        json.writeEndObject();
    }

    private void method(MethodResult result) throws IOException {
        json.writeStartObject();
        json.writeStringField("method", result.method());
        if (!result.scenario().isEmpty()) {
            json.writeStringField("scenario", result.scenario());
        }
        json.writeNumberField("size", result.size());
        json.writeNumberField("replicates", result.replicates());
        json.writeNumberField("pilot", result.pilot());
        json.writeNumberField("seconds", result.seconds());
        json.writeBooleanField("biased", result.biased());
        json.writeArrayFieldStart("warnings");
        for (String warning : result.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("outputs");
        for (OutputResult output : result.outputs()) {
            output(output);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void output(OutputResult output) throws IOException {
        json.writeObjectFieldStart(output.name());
        json.writeObjectFieldStart("mean");
        finishEstimate(output.mean());
        if (output.difference().isPresent()) {
            json.writeObjectFieldStart("difference");
            finishEstimate(output.difference().get());
        }
        if (!output.controls().isEmpty()) {
            json.writeObjectFieldStart("controls");
            for (var control : output.controls().entrySet()) {
                numberOrNull(control.getKey(), control.getValue());
            }
            json.writeEndObject();
        }
        json.writeObjectFieldStart("sd");
        finishEstimate(output.sd());
        json.writeArrayFieldStart("quantiles");
        for (Quantile quantile : output.quantiles()) {
            json.writeStartObject();
            json.writeNumberField("p", quantile.p());
            finishEstimate(quantile.value());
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

    private void finishEstimate(Estimate estimate) throws IOException {
        numberOrNull("estimate", estimate.estimate());
        numberOrNull("low", estimate.low());
        numberOrNull("high", estimate.high());
        numberOrNull("replicate_mean", estimate.replicateMean());
        numberOrNull("replicate_sd", estimate.replicateSd());
        numberOrNull("variance_ratio", estimate.varianceRatio());
        json.writeEndObject();
    }

    private void numberOrNull(String field, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(field, value);
        } else {
            json.writeNullField(field);
        }
    }
}
