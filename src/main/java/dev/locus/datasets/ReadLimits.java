package dev.locus.datasets;

import dev.locus.geometry.Points;

/**
 * How large a file may be.
 *
 * @param maxBytes the size after decompression
 * @param maxCellLength the length of one cell: bytes in a text table, characters in JSON and xlsx
 */
public record ReadLimits(long maxBytes, int maxRows, int maxColumns, int maxCellLength) {
    public static final ReadLimits DEFAULT = new ReadLimits(1L << 30, 20_000_000, 8_192, 131_072);

    /** The bytes of one row of text, which is held whole: 512 for each of 8,192 columns. */
    static final int MAX_RECORD = 1 << 22;

    public ReadLimits withMaxBytes(long bytes) {
        return new ReadLimits(bytes, maxRows, maxColumns, maxCellLength);
    }

    void checkBytes(long bytes) {
        if (bytes > maxBytes) {
            throw DatasetException.tooLarge("The file holds more than " + Phrases.count(maxBytes, "byte")
                    + " after decompression. Send less, or raise locus.limits.max-upload.");
        }
    }

    void checkShape(long rows, long columns) {
        checkColumns(columns);
        if (rows > maxRows || rows * columns > Points.MAX_VALUES) {
            String most = rows > maxRows ? Phrases.count(maxRows, "row") : Phrases.count(Points.MAX_VALUES, "cell");
            throw DatasetException.tooLarge("The file has more than " + most + ". Send a sample of it.");
        }
    }

    void checkColumns(long columns) {
        if (columns > maxColumns) {
            throw DatasetException.tooLarge("The file has more than " + Phrases.count(maxColumns, "column")
                    + ". Send fewer. " + Phrases.LINE_ENDS);
        }
    }

    void checkRecord(long length, int line) {
        if (length > MAX_RECORD) {
            throw DatasetException.tooLarge("Line " + line + " is longer than 4 MiB. Leave its long texts out.")
                    .at(line, 0);
        }
    }

    void checkCell(int length, int line, int column) {
        if (length > maxCellLength) {
            throw DatasetException.tooLarge(
                            (line == 0 ? "A cell" : "Line " + line + ", column " + column) + " is longer than "
                                    + Phrases.count(maxCellLength, "character") + ". Shorten it, or close its quote.")
                    .at(line, column);
        }
    }
}
