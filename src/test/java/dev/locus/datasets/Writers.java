package dev.locus.datasets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;

/** Makes files in the binary formats. */
final class Writers {
    private Writers() {}

    static byte[] npy(String descr, boolean columnMajor, String shape, byte[] data) {
        byte[] header = "{'descr': %s, 'fortran_order': %s, 'shape': %s, }\n"
                .formatted(descr, columnMajor ? "True" : "False", shape)
                .getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(10 + header.length + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length)
                .put(header)
                .put(data)
                .array();
    }

    static byte[] npy(int columns, double... values) {
        var data = ByteBuffer.allocate(Double.BYTES * values.length);
        data.asDoubleBuffer().put(values);
        return npy("'>f8'", false, "(" + values.length / columns + ", " + columns + ")", data.array());
    }

    /** A workbook from an independent writer. */
    static byte[] xlsx(Consumer<Workbook> fill) {
        var out = new ByteArrayOutputStream();
        try (var workbook = new Workbook(out, "test", "1.0")) {
            fill.accept(workbook);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    /** The least workbook that holds this worksheet part. */
    static byte[] xlsxWithSheet(String xml) {
        String link = "<Relationships><Relationship Id='a' Type='x/%s' Target='%s'/></Relationships>";
        return zip(Map.of(
                "_rels/.rels",
                link.formatted("officeDocument", "xl/workbook.xml"),
                "xl/_rels/workbook.xml.rels",
                link.formatted("worksheet", "/xl/sheet.xml"),
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                "xl/sheet.xml",
                xml));
    }

    static byte[] zip(Map<String, String> parts) {
        var out = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(out)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }
}
