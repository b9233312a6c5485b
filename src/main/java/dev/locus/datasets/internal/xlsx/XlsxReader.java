package dev.locus.datasets.internal.xlsx;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.LimitGuard;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.grid.Grid;
import dev.locus.datasets.internal.grid.MergedCells;
import dev.locus.datasets.internal.table.Table;
import dev.locus.datasets.internal.xlsx.Workbook.Sheet;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Reads one sheet of an xlsx workbook. A zip's directory is at its end, so the file goes to disk first. */
public final class XlsxReader {
    private static final int MOST_PARTS = 10_000;

    /** A bound on the heap that opening a zip takes, per byte of it: at worst it is all directory. */
    private static final int OPENING_BYTES_PER_BYTE = 2;

    private XlsxReader() {}

    public static Dataset read(InputStream in, ReadContext context) throws IOException {
        Path file = Files.createTempFile("locus-", ".xlsx");
        try {
            long size;
            try (OutputStream out = Files.newOutputStream(file)) {
                size = in.transferTo(out);
            }
            return DatasetAssembler.of(context, readTable(file, size, context), Format.XLSX);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static Table readTable(Path file, long size, ReadContext context) throws IOException {
        long scratch = OPENING_BYTES_PER_BYTE * size + XmlPart.HEAP;
        context.reserve(scratch);
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            checkParts(zip, context.limits());
            var workbook = new Workbook(zip, context);
            Table table = chooseSheet(workbook, context);
            workbook.strings().discard();
            context.free(scratch);
            return table;
        } catch (ZipException | EOFException | XMLStreamException | IllegalArgumentException damaged) {
            throw DatasetException.malformed("The workbook is damaged or cut short. Save it again, or send CSV.");
        }
    }

    /** Inflates everything once: the sizes that a zip claims prove nothing, and ZipFile checks no checksums. */
    private static void checkParts(ZipFile zip, LimitGuard limits) throws IOException {
        if (zip.size() > MOST_PARTS) {
            throw DatasetException.tooLarge(
                    "The workbook has more than " + Phrases.count(MOST_PARTS, "part") + ". Send the one sheet.");
        }
        var buffer = new byte[1 << 16];
        long total = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            limits.checkBytes(total + Math.min(entry.getSize(), limits.maxBytes() + 1));
            var checksum = new CRC32();
            try (InputStream part = zip.getInputStream(entry)) {
                for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
                    total += count;
                    limits.checkBytes(total);
                    checksum.update(buffer, 0, count);
                }
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
        }
    }

    /** The sheet asked for, or else the first visible one that holds a table of numbers. */
    private static Table chooseSheet(Workbook workbook, ReadContext context) throws IOException, XMLStreamException {
        List<Sheet> sheets = workbook.sheets();
        String wanted = context.options().sheet();
        if (wanted != null) {
            int index = new ColumnNames.Index(namesOf(sheets)).require(wanted, "sheet", "sheet");
            return readSheet(workbook, sheets.get(index), context).table();
        }
        var parts = new HashSet<String>();
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> !sheet.hidden() && parts.add(sheet.part()))
                .toList();
        var earlier = new ArrayList<>(context.warnings());
        for (Sheet sheet : visible.size() > 1 ? visible : List.<Sheet>of()) {
            Grid grid = readSheet(workbook, sheet, context);
            if (grid.holdsNumbers()) {
                context.warn("Of the sheets " + Phrases.list(namesOf(visible)) + ", " + Phrases.quote(sheet.name())
                        + " was read. To read another, set sheet.");
                return grid.table();
            }
            context.warnings().retainAll(earlier);
        }
        return readSheet(workbook, (visible.isEmpty() ? sheets : visible).get(0), context)
                .table();
    }

    private static Grid readSheet(Workbook workbook, Sheet sheet, ReadContext context)
            throws IOException, XMLStreamException {
        var merged = new MergedCells(context);
        try (InputStream bytes = workbook.openBytes(sheet.part())) {
            MergeScanner.scan(bytes, merged);
        }
        var grid = new Grid(context, Grid.CELLS, merged);
        try (XmlPart xml = workbook.open(sheet.part())) {
            new SheetReader(workbook, xml, context).readInto(grid);
        }
        grid.finish();
        return grid;
    }

    private static List<String> namesOf(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).toList();
    }
}
