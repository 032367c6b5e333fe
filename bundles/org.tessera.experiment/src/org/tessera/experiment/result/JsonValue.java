package org.tessera.experiment.result;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.internal.text.Source;
import org.tessera.experiment.problem.InvalidInputException;

/**
 * A JSON value with its place. An accessor that finds another type refuses the file.
 *
 * @param members the fields of an object by name, or the elements of an array by number
 */
record JsonValue(Source source, int offset, JsonToken type, String text, Map<String, JsonValue> members) {
    static JsonValue parse(Source source) throws InvalidInputException {
        try (JsonParser parser = new JsonFactoryBuilder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build()
                .createParser(source.text())) {
            if (parser.nextToken() == null) {
                throw new InvalidInputException(
                        source.problem(0, 0, ProblemType.DAMAGED_RESULT.of("the file is empty")));
            }
            JsonValue root = read(source, parser);
            if (parser.nextToken() != null) {
                throw read(source, parser).refuse("there is more text after the result");
            }
            return root;
        } catch (IOException e) {
            long at = e instanceof JsonProcessingException json && json.getLocation() != null
                    ? json.getLocation().getCharOffset()
                    : 0;
            int offset = Math.clamp(at, 0, source.text().length());
            throw new InvalidInputException(
                    source.problem(offset, offset, ProblemType.DAMAGED_RESULT.of("the JSON is damaged here")));
        }
    }

    private static JsonValue read(Source source, JsonParser parser) throws IOException {
        JsonToken type = parser.currentToken();
        int offset = (int) parser.currentTokenLocation().getCharOffset();
        String text = parser.getText();
        var members = new LinkedHashMap<String, JsonValue>();
        while (type.isStructStart() && !parser.nextValue().isStructEnd()) {
            String name = type == JsonToken.START_OBJECT ? parser.currentName() : Integer.toString(members.size());
            members.put(name, read(source, parser));
        }
        return new JsonValue(source, offset, type, text, members);
    }

    InvalidInputException refuse(String fault) {
        return new InvalidInputException(source.problem(offset, offset + 1, ProblemType.DAMAGED_RESULT.of(fault)));
    }

    private JsonValue expect(boolean matches, String what) throws InvalidInputException {
        if (!matches) {
            throw refuse("this should be " + what);
        }
        return this;
    }

    Map<String, JsonValue> fields() throws InvalidInputException {
        return expect(type == JsonToken.START_OBJECT, "an object").members;
    }

    boolean has(String name) {
        return members.containsKey(name);
    }

    List<Double> numbers() throws InvalidInputException {
        var numbers = new ArrayList<Double>();
        for (JsonValue element : elements()) {
            numbers.add(element.expect(element.type.isNumeric(), "a number").number());
        }
        return numbers;
    }

    List<String> strings() throws InvalidInputException {
        var strings = new ArrayList<String>();
        for (JsonValue element : elements()) {
            strings.add(element.string());
        }
        return strings;
    }

    JsonValue field(String name) throws InvalidInputException {
        return Optional.ofNullable(fields().get(name)).orElseThrow(() -> refuse("the field '" + name + "' is missing"));
    }

    Collection<JsonValue> elements() throws InvalidInputException {
        return expect(type == JsonToken.START_ARRAY, "a list").members.values();
    }

    String string() throws InvalidInputException {
        return expect(type == JsonToken.VALUE_STRING, "a text").text;
    }

    boolean flag() throws InvalidInputException {
        return expect(type.isBoolean(), "true or false").type == JsonToken.VALUE_TRUE;
    }

    /** Takes null as NaN. */
    double number() throws InvalidInputException {
        return type == JsonToken.VALUE_NULL
                ? Double.NaN
                : Double.parseDouble(expect(type.isNumeric(), "a number").text);
    }

    long integer() throws InvalidInputException {
        boolean fits = type == JsonToken.VALUE_NUMBER_INT && new BigInteger(text).bitLength() < Long.SIZE;
        return Long.parseLong(expect(fits, "a whole number").text);
    }

    int count() throws InvalidInputException {
        long count = integer();
        expect(count >= 1 && count <= Integer.MAX_VALUE, "a count above 0");
        return (int) count;
    }
}
