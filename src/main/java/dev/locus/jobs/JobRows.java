package dev.locus.jobs;

import dev.locus.bound.BlockCertificate;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.solver.Assignment;
import dev.locus.solver.Bound;
import dev.locus.solver.Bound.Certificate;
import dev.locus.solver.Clustering;
import org.jspecify.annotations.Nullable;

/** The part of a solution that has an entry per point, with the input's map from points to the rows of its file. At most one kind of certificate is present. */
public record JobRows(
        Assignment assignment,
        @Nullable Certificate certificate,
        RowMap rowMap,
        @Nullable RowIds ids,
        @Nullable BlockCertificate blocks) {

    public JobRows(Assignment assignment, @Nullable Certificate certificate, RowMap rowMap, @Nullable RowIds ids) {
        this(assignment, certificate, rowMap, ids, null);
    }

    static JobRows of(Clustering clustering, Dataset dataset) {
        Bound bound = clustering.bound();
        return new JobRows(
                clustering.assignment(),
                bound == null ? null : bound.certificate(),
                dataset.rowMap(),
                dataset.ids(),
                bound == null ? null : bound.blocks());
    }

    /** The heap of the assignment and the certificate. The rest is shared with the input. */
    public long bytes() {
        return bytes(assignment.labels().length, certificate != null) + (blocks == null ? 0 : blocks.bytes());
    }

    static long bytes(long points, boolean certified) {
        return points * (Integer.BYTES + Double.BYTES + (certified ? Double.BYTES : 0));
    }
}
