package dev.locus.web.page;

import dev.locus.datasets.RowIds;
import dev.locus.jobs.CandidateSites;
import dev.locus.solver.Candidates;
import dev.locus.web.wire.Wire;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A candidate as a sample shows it. */
@Schema(description = "One of a job's candidates.")
@SuppressWarnings("ArrayRecordComponent")
record SampledCandidate(
        @Schema(description = "Its index among the candidates, from 0, as in the result's `sites`.")
        int site,

        @Schema(description = "Its coordinates, in the order of `columns`.")
        double[] point,

        @Schema(description = "Its id. Absent if it has none.") @Nullable
        String id,

        @Schema(description = "Its own cost. Absent if it has none.") @Nullable
        Double cost,

        @Schema(description = "Its own capacity. Absent if it has none.") @Nullable
        Double capacity,

        @Schema(description = "Whether it exists already.") boolean open) {

    /** The candidates that were drawn, and those on which a centre stands. */
    static List<SampledCandidate> of(CandidateSites all, int[] drawn, int[] sites) {
        var chosen = new BitSet();
        Arrays.stream(sites).filter(site -> site >= 0).forEach(chosen::set);
        int[] listed = IntStream.range(0, all.values().size())
                .filter(index -> chosen.get(all.rowMap().fileRowOf(index)) || Arrays.binarySearch(drawn, index) >= 0)
                .toArray();
        return Wire.view(listed.length, i -> of(all, listed[i]));
    }

    private static SampledCandidate of(CandidateSites all, int index) {
        Candidates values = all.values();
        int site = all.rowMap().fileRowOf(index);
        RowIds ids = all.ids();
        String id = ids == null ? "" : ids.get(site);
        return new SampledCandidate(
                site,
                values.points().row(index),
                id.isEmpty() ? null : id,
                stated(values.costs()[index]),
                stated(values.capacities()[index]),
                values.open()[index]);
    }

    private static @Nullable Double stated(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
