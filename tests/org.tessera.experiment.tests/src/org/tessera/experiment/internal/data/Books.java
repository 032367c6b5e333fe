package org.tessera.experiment.internal.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that is a workbook of one sheet, Data, whose column A is Item and B is Cost. */
final class Books {
    private final Map<String, String> parts = new LinkedHashMap<>();

    /**
     * Takes the rows under the header, parted by " / ". Each is B's cell, as a number or as XML, and may start with a
     * label and a colon. The styles 1 to 3 are a date, a time and a percentage.
     */
    Books(String rows) {
        var xml = new StringBuilder("<row>" + text("Item") + text("Cost") + "</row>");
        for (String row : rows.split(" / ")) {
            String label = row.matches("\\w+:.*") ? row.substring(0, row.indexOf(':')) : "x";
            String cell = row.replaceFirst("^\\w+:", "");
            xml.append("<row>" + text(label) + (cell.startsWith("<") ? cell : "<c><v>" + cell + "</v></c>") + "</row>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><workbookPr/><sheets><sheet name='Data' r:id='a'/></sheets>"
                        + "<calcPr/></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='data.xml'/></Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='46'/><xf numFmtId='9'/>"
                        + "</cellXfs></styleSheet>");
        parts.put("xl/data.xml", "<worksheet><cols/><sheetData>" + xml + "</sheetData></worksheet>");
    }

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** Replaces a piece of XML, which must be there. */
    Books with(String piece, String replacement) {
        if (parts.values().stream().noneMatch(xml -> xml.contains(piece))) {
            throw new IllegalArgumentException(piece);
        }
        parts.replaceAll((name, xml) -> xml.replace(piece, replacement));
        return this;
    }

    Path write(Path folder) throws IOException {
        Path file = folder.resolve("b.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            // Unpacked, so that a test can change a byte of the XML.
            zip.setLevel(0);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
