package org.tessera.experiment.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tessera.experiment.internal.text.Xml;
import org.w3c.dom.Element;

/** Estimates a sheet's extent from its start and the zip's directory. The library tells neither rows nor sizes. */
final class SheetExtent {
    private static final int SAMPLE_BYTES = 1 << 20;

    /** The format's own limit. */
    private static final int MOST_ROWS = 1 << 20;

    private static final Pattern ROW = Pattern.compile("<(\\w+:)?row\\b");
    private static final Pattern CELL = Pattern.compile("<(\\w+:)?c\\b");

    private SheetExtent() {}

    /**
     * Returns the extent, or nothing for a pipe or an unusual layout, which the library may still read.
     *
     * @param id the relationship that leads from the workbook to the sheet
     */
    static Optional<Extent> of(Path file, String name, String id) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (var zip = new ZipFile(file.toFile())) {
            ZipEntry sheet = entry(zip, target(zip, id));
            String start;
            try (InputStream in = zip.getInputStream(sheet)) {
                start = new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1);
            }
            double scale = (double) sheet.getSize() / start.length();
            long rows = ROW.matcher(start).results().count();
            long cells = CELL.matcher(start).results().count();
            long strings = zip.stream()
                    .filter(entry -> entry.getName().endsWith("/sharedStrings.xml"))
                    .mapToLong(ZipEntry::getSize)
                    .sum();
            return Optional.of(new Extent(
                    "its sheet '" + name + "' needs",
                    Files.size(file) + strings,
                    Math.min(MOST_ROWS, Math.round(scale * rows)),
                    Math.round(scale * Math.max(0, cells - rows))));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static String target(ZipFile zip, String id) throws IOException {
        try (InputStream in = zip.getInputStream(entry(zip, "_rels/workbook.xml.rels"))) {
            for (Element relationship : Xml.elements(Xml.parse(in).getElementsByTagName("Relationship"))) {
                if (relationship.getAttribute("Id").equals(id)) {
                    return relationship.getAttribute("Target");
                }
            }
        }
        throw new IOException("no relationship " + id);
    }

    /** Finds a part by its path from the root, or from the workbook's folder. */
    private static ZipEntry entry(ZipFile zip, String path) throws IOException {
        ZipEntry entry = zip.getEntry(path.startsWith("/") ? path.substring(1) : "xl/" + path);
        if (entry == null) {
            throw new IOException("no part " + path);
        }
        return entry;
    }
}
