package dev.locus.datasets.internal;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.ReadLimits;
import dev.locus.geometry.Points;

/** Refuses a file as soon as it passes one of its {@link ReadLimits}. */
public record LimitGuard(long maxBytes, int maxRows, int maxColumns, int maxCellLength) {
    /** The bytes of one row of text, which is held whole: 512 for each of 8,192 columns. */
    static final int MAX_RECORD = 1 << 22;

    public static LimitGuard of(ReadLimits limits) {
        return new LimitGuard(limits.maxBytes(), limits.maxRows(), limits.maxColumns(), limits.maxCellLength());
    }

    public void checkBytes(long bytes) {
        if (bytes > maxBytes) {
            throw DatasetException.tooLarge("The file holds more than " + Phrases.count(maxBytes, "byte")
                    + " after decompression. Send less, or raise locus.limits.max-upload.");
        }
    }

    public void checkShape(long rows, long columns) {
        checkColumns(columns);
        checkCells(rows, columns);
    }

    public void checkCells(long rows, long columns) {
        if (rows > maxRows || rows * columns > Points.MAX_VALUES) {
            String most = rows > maxRows ? Phrases.count(maxRows, "row") : Phrases.count(Points.MAX_VALUES, "cell");
            throw DatasetException.tooLarge("The file has more than " + most + ". Send a sample of it.");
        }
    }

    public void checkColumns(long columns) {
        if (columns > maxColumns) {
            throw DatasetException.tooLarge("The file has more than " + Phrases.count(maxColumns, "column")
                    + ". Send fewer. " + Phrases.LINE_ENDS);
        }
    }

    public void checkRecord(long length, int line) {
        if (length > MAX_RECORD) {
            throw DatasetException.tooLarge("Line " + line + " is longer than 4 MiB. Leave its long texts out.")
                    .at(line, 0);
        }
    }

    public void checkCell(int length, int line, int column) {
        if (length > maxCellLength) {
            throw DatasetException.tooLarge(
                            (line == 0 ? "A cell" : "Line " + line + ", column " + column) + " is longer than "
                                    + Phrases.count(maxCellLength, "character") + ". Shorten it, or close its quote.")
                    .at(line, column);
        }
    }
}
