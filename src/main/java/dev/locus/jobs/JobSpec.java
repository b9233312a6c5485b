package dev.locus.jobs;

import static dev.locus.jobs.internal.options.JobOptionTable.CAPACITY;
import static dev.locus.jobs.internal.options.JobOptionTable.CENTERS_ON_ROWS;
import static dev.locus.jobs.internal.options.JobOptionTable.CERTIFY;
import static dev.locus.jobs.internal.options.JobOptionTable.DATASET_ID;
import static dev.locus.jobs.internal.options.JobOptionTable.EFFORT;
import static dev.locus.jobs.internal.options.JobOptionTable.EPSILON;
import static dev.locus.jobs.internal.options.JobOptionTable.GEOMETRY;
import static dev.locus.jobs.internal.options.JobOptionTable.MAX_DISTANCE;
import static dev.locus.jobs.internal.options.JobOptionTable.MIN_LOAD;
import static dev.locus.jobs.internal.options.JobOptionTable.SCALING;
import static dev.locus.jobs.internal.options.JobOptionTable.SEED;
import static dev.locus.jobs.internal.options.JobOptionTable.SWAP_SIZE;
import static dev.locus.jobs.internal.options.JobOptionTable.TIME_LIMIT_SECONDS;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.jobs.internal.options.GoalOptions;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.OptionValues;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Settings;
import dev.locus.solver.Siting;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What was asked, with defaults filled in and without the bulk arrays.
 *
 * @param datasetId where the points came from, if from a stored dataset; the job does not depend on it
 * @param further the options that have no component here, where they differ from their defaults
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
        @Nullable String datasetId,
        OptionValues further) {
    private static final double NANOS_PER_SECOND = 1e9;

    public JobSpec {
        further = further.beyond(JobOptionTable.COMPONENTS);
    }

    /** A job whose further options all have their defaults. */
    public JobSpec(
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
        this(
                goal,
                epsilon,
                certify,
                effort,
                swapSize,
                seed,
                scaling,
                geometry,
                timeLimit,
                datasetId,
                OptionValues.NONE);
    }

    /** The options must hold those that their algorithm requires, and a time limit. */
    public static JobSpec of(OptionValues options) {
        Effort effort = options.get(EFFORT);
        return new JobSpec(
                GoalOptions.goal(options),
                options.get(EPSILON),
                options.get(CERTIFY),
                effort,
                options.find(SWAP_SIZE).orElse(effort.defaultSwapSize()),
                options.get(SEED),
                options.get(SCALING),
                options.get(GEOMETRY),
                Duration.ofNanos(Math.max(1, Math.round(options.get(TIME_LIMIT_SECONDS) * NANOS_PER_SECOND))),
                options.given(DATASET_ID),
                options);
    }

    /** The inverse of {@link #of}. */
    public OptionValues options() {
        return GoalOptions.of(goal)
                .with(DATASET_ID, datasetId)
                .with(EPSILON, epsilon)
                .with(CERTIFY, certify)
                .with(EFFORT, effort)
                .with(SWAP_SIZE, swapSize)
                .with(TIME_LIMIT_SECONDS, timeLimit.toNanos() / NANOS_PER_SECOND)
                .with(SEED, seed)
                .with(SCALING, scaling)
                .with(GEOMETRY, geometry)
                .with(further);
    }

    /** With {@link #siting}, the one place where options reach the engine. */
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
                input.fixedCenters(),
                siting(input),
                input.categoryColumns());
    }

    Siting siting(@Nullable JobInput input) {
        CandidateSites candidates = input == null ? null : input.candidates();
        return new Siting(
                further.get(CENTERS_ON_ROWS),
                candidates == null ? null : candidates.values(),
                input == null ? null : input.dataset().siting().loads(),
                further.find(CAPACITY).orElse(Siting.NONE.capacity()),
                further.find(MIN_LOAD).orElse(Siting.NONE.minLoad()),
                further.find(MAX_DISTANCE).orElse(Siting.NONE.maxDistance()));
    }
}
