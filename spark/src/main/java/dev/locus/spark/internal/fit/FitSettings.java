package dev.locus.spark.internal.fit;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.internal.input.CenterCount;

/**
 * Everything but the rows that decides a fit.
 *
 * @param sampleSize the rows to search on, or 0 to choose them by the centres and the dimensions
 * @param maxSteps of the polish
 * @param tolerance the polish ends once a step gains no more than this share of what is at stake
 */
public record FitSettings(
        Goal goal,
        double epsilon,
        Effort effort,
        long seed,
        Geometry geometry,
        Scaling scaling,
        int sampleSize,
        int maxSteps,
        double tolerance) {

    CenterCount count() {
        return CenterCount.of(goal, epsilon);
    }
}
