package dev.locus.jobs;

import dev.locus.datasets.Dataset;
import dev.locus.geometry.Points;
import dev.locus.solver.Solver;
import org.jspecify.annotations.Nullable;

/** The bulk arrays that a job starts from. They are kept for as long as the job is. The loads are in the dataset. */
public record JobInput(
        Dataset dataset,
        @Nullable Points initialCenters,
        @Nullable Points fixedCenters,
        @Nullable CandidateSites candidates) {

    /** An input without candidates. */
    public JobInput(Dataset dataset, @Nullable Points initialCenters, @Nullable Points fixedCenters) {
        this(dataset, initialCenters, fixedCenters, null);
    }

    public long bytes() {
        return dataset.bytes() + ownBytes();
    }

    /** The heap that solving takes beside this input. */
    long workingBytes(JobSpec spec, Solver solver) {
        Points points = dataset.points();
        return solver.workingBytes(points, spec.settings(this));
    }

    /** How many of the points' columns, which are the last, stand for values of categories. */
    int categoryColumns() {
        return dataset.categories().stream()
                .mapToInt(category -> category.values().size())
                .sum();
    }

    int centerCount() {
        return (initialCenters == null ? 0 : initialCenters.size()) + (fixedCenters == null ? 0 : fixedCenters.size());
    }

    /** What counts as the job's own, because other jobs may share the dataset. */
    long ownBytes() {
        return (initialCenters == null ? 0 : initialCenters.bytes())
                + (fixedCenters == null ? 0 : fixedCenters.bytes())
                + (candidates == null ? 0 : candidates.bytes());
    }
}
