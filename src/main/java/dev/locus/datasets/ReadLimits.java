package dev.locus.datasets;

/**
 * How large a file may be.
 *
 * @param maxBytes the size after decompression
 * @param maxCellLength the length of one cell: bytes in a text table, characters in JSON and xlsx
 */
public record ReadLimits(long maxBytes, int maxRows, int maxColumns, int maxCellLength) {
    public static final ReadLimits DEFAULT = new ReadLimits(1L << 30, 20_000_000, 8_192, 131_072);

    public ReadLimits withMaxBytes(long bytes) {
        return new ReadLimits(bytes, maxRows, maxColumns, maxCellLength);
    }
}
