package dev.locus.jobs;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Settings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What was asked, with defaults filled in and without the bulk arrays.
 *
 * @param datasetId where the points came from, if from a stored dataset; the job does not depend on it
 */
public record JobSpec(
        Goal goal,
        double epsilon,
        boolean certify,
        Effort effort,
        int swapSize,
        long seed,
        Scaling scaling,
        Geometry geometry,
        Duration timeLimit,
        @Nullable String datasetId) {

    Settings settings(JobInput input) {
        return new Settings(
                goal,
                epsilon,
                certify,
                effort,
                swapSize,
                seed,
                scaling,
                geometry,
                input.initialCenters(),
                input.fixedCenters());
    }
}
