package dev.locus.datasets.internal.xlsx;

import dev.locus.datasets.internal.grid.MergedCells;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Finds a sheet's merged cells. They are listed after its rows but are needed before them, and a search of the bytes
 * spares parsing the whole sheet twice.
 */
final class MergeScanner {
    private static final Pattern MERGE =
            Pattern.compile("[<:]mergeCell\\s{1,16}ref=[\"']([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})[\"']");
    private static final int CHUNK = 1 << 16;

    /** Longer than any match, so that one cut by a chunk's end is whole in the next chunk. */
    private static final int OVERLAP = 64;

    private MergeScanner() {}

    static void scan(InputStream sheet, MergedCells merged) throws IOException, XMLStreamException {
        var bytes = new byte[OVERLAP + CHUNK];
        int count;
        do {
            System.arraycopy(bytes, CHUNK, bytes, 0, OVERLAP);
            count = sheet.readNBytes(bytes, OVERLAP, CHUNK);
            String text = new String(bytes, 0, OVERLAP + count, StandardCharsets.ISO_8859_1);
            if (text.contains("mergeCell")) {
                addAll(MERGE.matcher(text), merged);
            }
        } while (count == CHUNK);
    }

    private static void addAll(Matcher range, MergedCells merged) throws XMLStreamException {
        while (range.find()) {
            merged.add(
                    Integer.parseInt(range.group(2)),
                    Integer.parseInt(range.group(4)),
                    SheetReader.columnOf(range.group(1), 0),
                    SheetReader.columnOf(range.group(3), 0));
        }
    }
}
