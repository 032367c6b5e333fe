package org.tessera.core.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Arrays, lists, maps and text in a binary stream, each after its length. */
public final class Wire {
    /** Writes one element. */
    public interface Writer<T> {
        void write(T element) throws IOException;
    }

    /** Reads one element. */
    public interface Reader<T> {
        T read() throws IOException;
    }

    private static final int CHUNK = 1 << 13;

    private Wire() {}

    public static void write(DataOutput out, double[] values) throws IOException {
        out.writeInt(values.length);
        for (int from = 0; from < values.length; from += CHUNK) {
            var bytes = ByteBuffer.allocate(Double.BYTES * Math.min(CHUNK, values.length - from));
            bytes.asDoubleBuffer().put(values, from, bytes.capacity() / Double.BYTES);
            out.write(bytes.array());
        }
    }

    public static double[] doubles(DataInput in) throws IOException {
        double[] values = new double[in.readInt()];
        for (int from = 0; from < values.length; from += CHUNK) {
            var bytes = ByteBuffer.allocate(Double.BYTES * Math.min(CHUNK, values.length - from));
            in.readFully(bytes.array());
            bytes.asDoubleBuffer().get(values, from, bytes.capacity() / Double.BYTES);
        }
        return values;
    }

    /** Unlike {@link DataOutput#writeUTF}, takes a text of any length. */
    public static void write(DataOutput out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static String text(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public static <T> void write(DataOutput out, Collection<T> elements, Writer<T> writer) throws IOException {
        out.writeInt(elements.size());
        for (T element : elements) {
            writer.write(element);
        }
    }

    public static <T> List<T> list(DataInput in, Reader<T> reader) throws IOException {
        var elements = new ArrayList<T>();
        for (int left = in.readInt(); left > 0; left--) {
            elements.add(reader.read());
        }
        return elements;
    }

    public static <T> void write(DataOutput out, Optional<T> element, Writer<T> writer) throws IOException {
        write(out, element.stream().toList(), writer);
    }

    public static <T> Optional<T> optional(DataInput in, Reader<T> reader) throws IOException {
        return list(in, reader).stream().findFirst();
    }

    public static void writeTexts(DataOutput out, Collection<String> texts) throws IOException {
        write(out, texts, text -> write(out, text));
    }

    public static List<String> texts(DataInput in) throws IOException {
        return list(in, () -> text(in));
    }

    public static <T> void write(DataOutput out, Map<String, T> map, Writer<T> writer) throws IOException {
        writeTexts(out, map.keySet());
        write(out, map.values(), writer);
    }

    /** Keeps the order of the keys. */
    public static <T> Map<String, T> map(DataInput in, Reader<T> reader) throws IOException {
        List<String> keys = texts(in);
        List<T> values = list(in, reader);
        var map = new LinkedHashMap<String, T>();
        keys.forEach(key -> map.put(key, values.get(map.size())));
        return map;
    }
}
