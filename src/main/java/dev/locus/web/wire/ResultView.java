package dev.locus.web.wire;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.locus.datasets.RowIds;
import dev.locus.jobs.Algorithm;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobSpec;
import dev.locus.solver.Bound;
import dev.locus.solver.CenterDetails;
import dev.locus.solver.StopReason;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result as clients see it. */
@SuppressWarnings("ArrayRecordComponent")
@Schema(
        name = "Result",
        description = "A solution. A job that was cancelled while it ran has one too: its best so far.")
public record ResultView(
        @Schema(description = "In the input's units, fixed ones first.", example = "[[0, 1], [10, 1]]")
        List<double[]> centers,

        @Schema(description = "The name of each coordinate of a centre.", example = "[\"x\", \"y\"]")
        List<String> columns,

        @Schema(description = "The number of rows that each centre was given.", example = "[2, 2]")
        int[] sizes,

        @Schema(description = "The total weight of those rows.", example = "[2, 2]")
        double[] clusterWeights,

        @Schema(
                description = "Each cluster's part of `distanceCost` where there is one, and else of `sse`.",
                example = "[2, 2]")
        double[] clusterCosts,

        @Schema(description = "The weighted sum of the squared distances of all rows to their centres.", example = "4")
        double sse,

        @Schema(
                description =
                        "The cost of the centres that are neither fixed nor open: `facilityCost` for each, or a candidate's own `cost`.",
                example = "20")
        double openingCost,

        @Schema(
                description = "`openingCost` plus `distanceCost` where there is one, and else plus `sse`.",
                example = "24")
        double cost,

        @Schema(description = "Why the job ended.") StopReason stopReason,
        @Nullable BoundView bound,

        @Schema(description = "For `bicriteria-kmeans`, the cost of its first stage with k centres.") @Nullable
        Double baselineCost,

        @Schema(description = "For `choose-k`, one entry for each k. The centres are those of the best silhouette.")
        @Nullable
        List<CurvePointView> curve,

        @Schema(
                description = "What to know before trusting the result, including what the file's reader noticed.",
                example = "[]")
        List<String> warnings,

        ProvenanceView provenance,

        @Schema(
                description =
                        "For `kmedian` and `facility-location`, the weighted sum of the rows' distances to their centres.")
        @Nullable
        Double distanceCost,

        @Schema(
                description =
                        "With candidates or `centersOnRows`: for each centre, its index among the candidates, or else among the input rows. It counts from 0, dropped rows included, and is -1 for one of `fixedCenters`.")
        @Nullable
        List<Integer> sites,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "The id of each of `sites`, or null where it has none. Absent if the candidates or rows have no ids."),
                schema = @Schema(type = "string", nullable = true))
        @Nullable
        List<@Nullable String> siteIds,

        @Schema(
                description = "The total load of each centre's rows. Absent if an earlier release solved the job.",
                example = "[2, 2]")
        @Nullable
        List<Double> loads,

        @Schema(
                description =
                        "For each centre, the weighted mean distance of its rows. It is not squared, and is in great-circle kilometres under `geographic`.",
                example = "[1, 1]")
        @Nullable
        List<Double> meanDistances,

        @Schema(
                description = "For each centre, the distance of its farthest row, in the same units.",
                example = "[1, 1]")
        @Nullable
        List<Double> maxDistances,

        @Schema(description = "With `categoricalColumns`: each cluster's shares of each column's values.") @Nullable
        List<CategorySharesView> categories) {

    /** A result without categories. */
    public ResultView(
            List<double[]> centers,
            List<String> columns,
            int[] sizes,
            double[] clusterWeights,
            double[] clusterCosts,
            double sse,
            double openingCost,
            double cost,
            StopReason stopReason,
            @Nullable BoundView bound,
            @Nullable Double baselineCost,
            @Nullable List<CurvePointView> curve,
            List<String> warnings,
            ProvenanceView provenance,
            @Nullable Double distanceCost,
            @Nullable List<Integer> sites,
            @Nullable List<@Nullable String> siteIds,
            @Nullable List<Double> loads,
            @Nullable List<Double> meanDistances,
            @Nullable List<Double> maxDistances) {
        this(
                centers,
                columns,
                sizes,
                clusterWeights,
                clusterCosts,
                sse,
                openingCost,
                cost,
                stopReason,
                bound,
                baselineCost,
                curve,
                warnings,
                provenance,
                distanceCost,
                sites,
                siteIds,
                loads,
                meanDistances,
                maxDistances,
                null);
    }

    /** A result of squared distance, without sites, loads and distances. */
    public ResultView(
            List<double[]> centers,
            List<String> columns,
            int[] sizes,
            double[] clusterWeights,
            double[] clusterCosts,
            double sse,
            double openingCost,
            double cost,
            StopReason stopReason,
            @Nullable BoundView bound,
            @Nullable Double baselineCost,
            @Nullable List<CurvePointView> curve,
            List<String> warnings,
            ProvenanceView provenance) {
        this(
                centers,
                columns,
                sizes,
                clusterWeights,
                clusterCosts,
                sse,
                openingCost,
                cost,
                stopReason,
                bound,
                baselineCost,
                curve,
                warnings,
                provenance,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** A lower bound. */
    @Schema(
            name = "Bound",
            description =
                    "A lower bound on the optimum, given with `certify`. For `bicriteria-kmeans` that is the optimum with k centres.")
    public record BoundView(
            @Schema(description = "No solution costs less.", example = "23.9")
            double lowerBound,

            @Schema(description = "`cost` over `lowerBound`. Absent where the bound is 0.", example = "1.0042")
            @Nullable
            Double ratio,

            @Schema(description = "Whether `cost` is at most 1 + epsilon times `lowerBound`.")
            boolean proven,

            @Schema(description = "How the bound was found.", example = "dual")
            String method) {}

    /** One k of a range. */
    @Schema(name = "CurvePoint", description = "The best solution found for one k.")
    public record CurvePointView(
            @Schema(description = "The number of centres.") int k,

            @Schema(description = "The weighted sum of squared distances. It never rises with k.")
            double sse,

            @Schema(description = "From -1 to 1; higher is better separated. Absent for one cluster.") @Nullable
            Double silhouette,

            @Schema(description = "The least `facilityCost` at which this k is the cheapest. Absent if it never is.")
            @Nullable
            Double minFacilityCost,

            @Schema(description = "The greatest such `facilityCost`. Absent if there is none.") @Nullable
            Double maxFacilityCost) {}

    /** What computed a result. */
    @Schema(name = "Provenance", description = "What computed the result.")
    public record ProvenanceView(
            @Schema(description = "Of Locus.", example = "0.1.0")
            String version,

            // Sent but not described: in a generated Java class, a field of this name hides the package java.
            @Schema(hidden = true) String java,

            @Schema(description = "The distance kernel.", example = "vector-512")
            String kernel,

            @Schema(description = "The server's compute threads.", example = "2")
            int threads) {

        /** Optional in the schema, because in a rolling upgrade a replica of an earlier release answers without it. */
        @JsonProperty
        @Schema(description = "The Java runtime's version.", example = "25+36")
        public String javaVersion() {
            return java;
        }
    }

    static ResultView of(JobResult result, JobSpec spec) {
        Bound bound = result.bound();
        List<CurvePointView> curve = result.curve().stream()
                .map(point -> new CurvePointView(
                        point.k(), point.sse(), point.silhouette(), point.minFacilityCost(), point.maxFacilityCost()))
                .toList();
        JobResult.Provenance provenance = result.provenance();
        CenterDetails details = result.details();
        int[] sites = details == null ? null : details.sites();
        RowIds ids = result.siteIds();
        return new ResultView(
                Wire.rows(result.model().centers()),
                result.columns(),
                result.sizes(),
                result.clusterWeights(),
                result.clusterCosts(),
                result.sse(),
                result.openingCost(),
                result.cost(),
                result.stopReason(),
                bound == null ? null : new BoundView(bound.lowerBound(), bound.ratio(), bound.proven(), bound.method()),
                result.baselineCost(),
                Algorithm.of(spec.goal()) == Algorithm.CHOOSE_K ? curve : null,
                warnings(result, spec),
                new ProvenanceView(provenance.version(), provenance.java(), provenance.kernel(), provenance.threads()),
                result.distanceCost(),
                sites == null ? null : Wire.view(sites.length, center -> sites[center]),
                ids == null ? null : Wire.<@Nullable String>view(ids.ends().length, center -> idOf(ids, center)),
                details == null ? null : listOf(details.loads()),
                details == null ? null : listOf(details.meanDistances()),
                details == null ? null : listOf(details.maxDistances()),
                CategorySharesView.of(result));
    }

    private static @Nullable String idOf(RowIds ids, int center) {
        String id = ids.get(center);
        return id.isEmpty() ? null : id;
    }

    private static List<Double> listOf(double[] values) {
        return Wire.view(values.length, center -> values[center]);
    }

    private static List<String> warnings(JobResult result, JobSpec spec) {
        var warnings = new ArrayList<>(result.warnings());
        if (spec.epsilon() != JobOptions.DEFAULT_EPSILON
                && !spec.certify()
                && Algorithm.of(spec.goal()) != Algorithm.BICRITERIA_KMEANS) {
            warnings.add("epsilon had no effect: it is the gap that certify=true sets out to prove.");
        }
        return warnings;
    }
}
