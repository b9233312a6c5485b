package dev.locus.solver;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * Everything but the data that decides a result.
 *
 * @param epsilon the ratio 1 + epsilon to prove, and the share of extra centres of {@link Goal.Bicriteria}
 * @param swapSize the most centres that one move closes, and the most that it opens; at least 1
 * @param initialCenters a warm start in the input's units, beside the fixed centres
 * @param fixedCenters sites in the input's units that are never moved or closed
 * @param categoryColumns how many of the rows' last columns stand for values of categories. They are never scaled.
 */
public record Settings(
        Goal goal,
        double epsilon,
        boolean certify,
        Effort effort,
        int swapSize,
        long seed,
        Scaling scaling,
        Geometry geometry,
        @Nullable Points initialCenters,
        @Nullable Points fixedCenters,
        Siting siting,
        int categoryColumns) {

    /** Settings for rows without categories. */
    public Settings(
            Goal goal,
            double epsilon,
            boolean certify,
            Effort effort,
            int swapSize,
            long seed,
            Scaling scaling,
            Geometry geometry,
            @Nullable Points initialCenters,
            @Nullable Points fixedCenters,
            Siting siting) {
        this(
                goal,
                epsilon,
                certify,
                effort,
                swapSize,
                seed,
                scaling,
                geometry,
                initialCenters,
                fixedCenters,
                siting,
                0);
    }

    /** Settings without constraints. */
    public Settings(
            Goal goal,
            double epsilon,
            boolean certify,
            Effort effort,
            int swapSize,
            long seed,
            Scaling scaling,
            Geometry geometry,
            @Nullable Points initialCenters,
            @Nullable Points fixedCenters) {
        this(
                goal,
                epsilon,
                certify,
                effort,
                swapSize,
                seed,
                scaling,
                geometry,
                initialCenters,
                fixedCenters,
                Siting.NONE);
    }

    public Settings with(Siting other) {
        return new Settings(
                goal,
                epsilon,
                certify,
                effort,
                swapSize,
                seed,
                scaling,
                geometry,
                initialCenters,
                fixedCenters,
                other,
                categoryColumns);
    }
}
