package dev.locus.profile;

import java.util.Arrays;

/** The clusters that one profile describes. It gives up its last ones when their JSON would grow too long. */
final class Page {
    /** Holds 800 clusters of 100 columns. */
    static final long MAX_BYTES = 16_000_000;

    // About what each entry takes as JSON.
    static final int COLUMN_BYTES = 190;
    static final int CATEGORY_BYTES = 70;
    static final int VALUE_BYTES = 70;
    private static final int CLUSTER_BYTES = 150;
    private static final int ROW_BYTES = 60;
    private static final int CELL_BYTES = 30;

    private final int first;
    private final long[] bytes;
    private int size;
    private long totalBytes;

    Page(Extent extent, int clusters, int columns) {
        long each = CLUSTER_BYTES
                + (long) COLUMN_BYTES * extent.columnsOf(columns)
                + 2L * extent.rows() * (ROW_BYTES + (long) CELL_BYTES * extent.cells());
        first = Math.min(extent.offset(), clusters);
        size = (int) Math.min(Math.min(extent.limit(), clusters - first), Math.max(1, MAX_BYTES / each));
        bytes = new long[size];
        Arrays.fill(bytes, each);
        totalBytes = each * size;
    }

    int first() {
        return first;
    }

    int size() {
        return size;
    }

    int end() {
        return first + size;
    }

    boolean holds(int cluster) {
        return cluster >= first && cluster < end();
    }

    long bytes() {
        return totalBytes;
    }

    /** Counts more for one of its clusters. The first cluster stays, however much it takes. */
    void add(int cluster, long more) {
        bytes[cluster - first] += more;
        totalBytes += more;
        while (totalBytes > MAX_BYTES && size > 1) {
            size--;
            totalBytes -= bytes[size];
        }
    }
}
