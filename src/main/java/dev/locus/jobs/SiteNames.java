package dev.locus.jobs;

import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What users know the sites by on which a job's centres stand: the rows of the candidates' file, or else of the input. */
record SiteNames(RowMap rowMap, @Nullable RowIds ids) {
    static SiteNames of(JobInput input) {
        CandidateSites candidates = input.candidates();
        return candidates == null
                ? new SiteNames(input.dataset().rowMap(), input.dataset().ids())
                : new SiteNames(candidates.rowMap(), candidates.ids());
    }

    /** The engine counts only the rows that were kept, and users count all. A fixed centre stays -1. */
    int[] fileRows(int[] sites) {
        return Arrays.stream(sites)
                .map(site -> site < 0 ? site : rowMap.fileRowOf(site))
                .toArray();
    }

    /** One id for each of the rows, which is empty for -1. */
    @Nullable
    RowIds idsOf(int[] fileRows) {
        if (ids == null) {
            return null;
        }
        var utf8 = new ByteArrayOutputStream();
        var ends = new int[fileRows.length];
        for (int center = 0; center < ends.length; center++) {
            if (fileRows[center] >= 0) {
                utf8.writeBytes(ids.get(fileRows[center]).getBytes(StandardCharsets.UTF_8));
            }
            ends[center] = utf8.size();
        }
        return new RowIds(ids.column(), utf8.toByteArray(), ends);
    }

    /** The most heap that the numbers and ids of so many sites take. */
    long mostBytes(long centers) {
        if (ids == null) {
            return Integer.BYTES * centers;
        }
        int[] ends = ids.ends();
        long longest = IntStream.range(0, ends.length)
                .map(row -> ends[row] - (row == 0 ? 0 : ends[row - 1]))
                .max()
                .orElse(0);
        return 2L * Integer.BYTES * centers + Math.min(ids.utf8().length, longest * centers);
    }
}
