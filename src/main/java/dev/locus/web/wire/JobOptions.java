package dev.locus.web.wire;

import dev.locus.jobs.Algorithm;
import dev.locus.jobs.JobSpec;
import dev.locus.solver.Goal;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The scalar fields of a job request, which a job echoes. Defaults are stated in words only: a generated client would
 * send a schema's default even to an algorithm that refuses the field.
 */
@Schema(description = "A job's settings, with defaults filled in and without the bulk arrays.")
public record JobOptions(
        @Schema(
                description =
                        "`kmeans` places exactly k centres. `bicriteria-kmeans` places floor((1 + epsilon) k). `sos-fl` opens as many as pay for their `facilityCost`. `choose-k` tries every k from `kMin` to `kMax`.",
                allowableValues = {"kmeans", "bicriteria-kmeans", "sos-fl", "choose-k"})
        String algorithm,

        @Schema(description = "A stored dataset to cluster, instead of `points`.") @Nullable
        String datasetId,

        @Schema(
                description =
                        "The number of centres, fixed ones included. Required for `kmeans` and `bicriteria-kmeans`.",
                minimum = "1")
        @Nullable
        Integer k,

        @Schema(
                description =
                        "The price of a centre, above 0, in weight times squared distance. Required for `sos-fl`.")
        @Nullable
        Double facilityCost,

        @Schema(description = "The least k that `choose-k` tries. Default 2.", minimum = "1") @Nullable
        Integer kMin,

        @Schema(description = "The greatest k that `choose-k` tries. Default 20.", minimum = "1") @Nullable
        Integer kMax,

        @Schema(
                description =
                        "Above 0 and at most 1. `certify` sets out to prove the ratio 1 + epsilon, and `bicriteria-kmeans` adds that share of centres. Default 0.05.")
        @Nullable
        Double epsilon,

        @Schema(
                description =
                        "Whether to compute a lower bound too, and go on until the ratio is proven or the budget ends. Default false.")
        @Nullable
        Boolean certify,

        @Schema(
                description = "A budget of work, not of seconds. Default `balanced`.",
                allowableValues = {"fast", "balanced", "thorough"})
        @Nullable
        String effort,

        @Schema(
                description = "The most centres that one move may replace. The default depends on `effort`.",
                minimum = "1",
                maximum = "" + MAX_SWAP_SIZE)
        @Nullable
        Integer swapSize,

        @Schema(
                description =
                        "A cap on the running time, after which the best solution so far is returned. The server's own cap is the default, and also lowers a greater value.")
        @Nullable
        Double timeLimitSeconds,

        @Schema(
                description =
                        "The same data, request, build and processor give the same bits, unless a time limit or a cancel cuts in. Default 0.")
        @Nullable
        Long seed,

        @Schema(
                description =
                        "`standardize` gives every column the same spread. Centres come back in the input's units, costs in scaled units. Default `none`.",
                allowableValues = {"none", "standardize"})
        @Nullable
        String scaling,

        @Schema(
                description =
                        "`cosine` compares directions. `geographic` takes latitude and longitude in degrees, and measures chord kilometres. Default `euclidean`.",
                allowableValues = {"euclidean", "cosine", "geographic"})
        @Nullable
        String geometry) {

    public static final int MAX_SWAP_SIZE = 64;
    public static final double DEFAULT_EPSILON = 0.05;

    static JobOptions of(JobSpec spec) {
        Goal goal = spec.goal();
        return new JobOptions(
                Algorithm.of(goal).label(),
                spec.datasetId(),
                kOf(goal),
                goal instanceof Goal.FacilityLocation priced ? priced.facilityCost() : null,
                goal instanceof Goal.ChooseK range ? range.kMin() : null,
                goal instanceof Goal.ChooseK range ? range.kMax() : null,
                spec.epsilon(),
                spec.certify(),
                Wire.name(spec.effort()),
                spec.swapSize(),
                spec.timeLimit().toNanos() / 1e9,
                spec.seed(),
                Wire.name(spec.scaling()),
                Wire.name(spec.geometry()));
    }

    private static @Nullable Integer kOf(Goal goal) {
        if (goal instanceof Goal.KMeans kMeans) {
            return kMeans.k();
        }
        return goal instanceof Goal.Bicriteria bicriteria ? bicriteria.k() : null;
    }
}
