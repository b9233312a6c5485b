package dev.locus.datasets.internal.kept;

import dev.locus.datasets.FileTable;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.geometry.Points;
import org.jspecify.annotations.Nullable;

/**
 * Where the cells of one of a {@link FileTable}'s columns are. A cell is its text if it has one, and else its numbers.
 *
 * @param kept whether {@code keepColumns} covers it
 * @param floats whether the file had its numbers in single precision
 * @param axes the axes of the dataset's points that hold its numbers; empty if none do
 * @param numbers for each row that those axes lack: the dropped rows, or else every row. NaN is a missing number, and
 *     null stands for nothing but those.
 */
@SuppressWarnings("ArrayRecordComponent")
public record FileColumn(
        FileTable.Column heading,
        boolean kept,
        boolean floats,
        int[] axes,
        @Nullable Points numbers,
        @Nullable CellTexts texts) {

    /** The heap of its small objects, and of its arrays' headers. */
    private static final int OVERHEAD = 256;

    /** A column that the dataset's ids, or these of its axes, hold whole. */
    public static FileColumn plain(FileTable.Column heading, boolean floats, int... axes) {
        return new FileColumn(heading, false, floats, axes, null, null);
    }

    public boolean hasEveryText() {
        return texts != null && texts.rows() == null;
    }

    public long bytes() {
        return OVERHEAD
                + HeapSize.of(heading.name())
                + (long) Integer.BYTES * axes.length
                + (numbers == null ? 0 : numbers.bytes())
                + (texts == null ? 0 : texts.bytes());
    }
}
