package dev.locus.fuzz;

import dev.locus.datasets.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Any text as the rows of a worksheet, in a sound zip: mutating a whole workbook would only break its checksums. */
public final class SheetFuzzer {
    private static final Map<String, String> OTHER_PARTS = Map.of(
            "_rels/.rels", "<l><r Id='a' Type='/officeDocument' Target='book.xml'/></l>",
            "_rels/book.xml.rels",
                    "<l><r Id='a' Type='/worksheet' Target='sheet.xml'/><r Id='b' Type='/styles' Target='styles.xml'/>"
                            + "<r Id='c' Type='/sharedStrings' Target='strings.xml'/></l>",
            "book.xml", "<workbook><sheet name='S' id='a'/></workbook>",
            "strings.xml", "<sst><si><t>x</t></si><si><t>1,5</t></si></sst>",
            "styles.xml",
                    "<s><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts>"
                            + "<cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></s>");

    private SheetFuzzer() {}

    public static void fuzzerTestOneInput(byte[] rows) throws IOException {
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            for (var part : OTHER_PARTS.entrySet()) {
                add(zip, part.getKey(), part.getValue());
            }
            add(zip, "sheet.xml", "<w><sheetData>" + new String(rows, StandardCharsets.UTF_8) + "</sheetData></w>");
        }
        Contract.check(file.toByteArray(), ReadOptions.DEFAULT);
    }

    private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
