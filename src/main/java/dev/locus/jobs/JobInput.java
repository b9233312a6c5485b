package dev.locus.jobs;

import dev.locus.datasets.Dataset;
import dev.locus.geometry.Points;
import org.jspecify.annotations.Nullable;

/** The bulk arrays that a job starts from. They are kept for as long as the job is. */
public record JobInput(
        Dataset dataset,
        @Nullable Points initialCenters,
        @Nullable Points fixedCenters) {

    public long bytes() {
        return dataset.bytes() + centerBytes();
    }

    int centerCount() {
        return (initialCenters == null ? 0 : initialCenters.size()) + (fixedCenters == null ? 0 : fixedCenters.size());
    }

    long centerBytes() {
        return (initialCenters == null ? 0 : initialCenters.bytes())
                + (fixedCenters == null ? 0 : fixedCenters.bytes());
    }
}
