package dev.locus.jobs;

import dev.locus.datasets.Category;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.SitingValues;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.solver.Bound;
import dev.locus.solver.CenterDetails;
import dev.locus.solver.Clustering;
import dev.locus.solver.CurvePoint;
import dev.locus.solver.Model;
import dev.locus.solver.StopReason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a solution that has an entry per centre. What has one per row is in {@link JobRows}.
 *
 * @param bound without its certificate
 * @param distanceCost the weighted sum of distances, for the algorithms that minimise it; else null
 * @param details with sites that count the rows of their file, dropped ones included; null if an earlier release solved the job
 * @param siteIds one for each centre, and empty where it has none; null if the sites have no ids
 * @param categories those of the dataset
 * @param shares for each cluster in turn, its rows' share of each value of each category; null without categories, and
 *     if an earlier release solved the job
 */
@SuppressWarnings("ArrayRecordComponent")
public record JobResult(
        Model model,
        List<String> columns,
        int[] sizes,
        double[] clusterWeights,
        double[] clusterCosts,
        double sse,
        double openingCost,
        StopReason stopReason,
        @Nullable Bound bound,
        @Nullable Double baselineCost,
        List<CurvePoint> curve,
        List<String> warnings,
        Provenance provenance,
        @Nullable Double distanceCost,
        @Nullable CenterDetails details,
        @Nullable RowIds siteIds,
        List<Category> categories,
        double @Nullable [] shares) {
    private static final int CURVE_POINT_BYTES = 128;

    /** What computed a result. */
    public record Provenance(String version, String java, String kernel, int threads) {}

    /** A result whose shares were not counted. */
    public JobResult(
            Model model,
            List<String> columns,
            int[] sizes,
            double[] clusterWeights,
            double[] clusterCosts,
            double sse,
            double openingCost,
            StopReason stopReason,
            @Nullable Bound bound,
            @Nullable Double baselineCost,
            List<CurvePoint> curve,
            List<String> warnings,
            Provenance provenance,
            @Nullable Double distanceCost,
            @Nullable CenterDetails details,
            @Nullable RowIds siteIds,
            List<Category> categories) {
        this(
                model,
                columns,
                sizes,
                clusterWeights,
                clusterCosts,
                sse,
                openingCost,
                stopReason,
                bound,
                baselineCost,
                curve,
                warnings,
                provenance,
                distanceCost,
                details,
                siteIds,
                categories,
                null);
    }

    /** A result without categories. */
    public JobResult(
            Model model,
            List<String> columns,
            int[] sizes,
            double[] clusterWeights,
            double[] clusterCosts,
            double sse,
            double openingCost,
            StopReason stopReason,
            @Nullable Bound bound,
            @Nullable Double baselineCost,
            List<CurvePoint> curve,
            List<String> warnings,
            Provenance provenance,
            @Nullable Double distanceCost,
            @Nullable CenterDetails details,
            @Nullable RowIds siteIds) {
        this(
                model,
                columns,
                sizes,
                clusterWeights,
                clusterCosts,
                sse,
                openingCost,
                stopReason,
                bound,
                baselineCost,
                curve,
                warnings,
                provenance,
                distanceCost,
                details,
                siteIds,
                List.of());
    }

    /** A result of squared distance, without details. */
    public JobResult(
            Model model,
            List<String> columns,
            int[] sizes,
            double[] clusterWeights,
            double[] clusterCosts,
            double sse,
            double openingCost,
            StopReason stopReason,
            @Nullable Bound bound,
            @Nullable Double baselineCost,
            List<CurvePoint> curve,
            List<String> warnings,
            Provenance provenance) {
        this(
                model,
                columns,
                sizes,
                clusterWeights,
                clusterCosts,
                sse,
                openingCost,
                stopReason,
                bound,
                baselineCost,
                curve,
                warnings,
                provenance,
                null,
                null,
                null);
    }

    static JobResult of(Clustering clustering, JobSpec spec, JobInput input, Provenance provenance) {
        Bound bound = clustering.bound();
        CenterDetails details = clustering.details();
        RowIds siteIds = null;
        if (details != null && details.sites() != null) {
            SiteNames names = SiteNames.of(input);
            int[] sites = names.fileRows(details.sites());
            details = new CenterDetails(sites, details.loads(), details.meanDistances(), details.maxDistances());
            siteIds = names.idsOf(sites);
        }
        List<Category> categories = input.dataset().categories();
        return new JobResult(
                clustering.model(),
                input.dataset().columns(),
                clustering.sizes(),
                clustering.clusterWeights(),
                clustering.clusterCosts(),
                clustering.sse(),
                clustering.openingCost(),
                clustering.stopReason(),
                bound == null
                        ? null
                        : new Bound(bound.lowerBound(), bound.ratio(), bound.proven(), bound.method(), null),
                clustering.baselineCost(),
                clustering.curve(),
                warnings(clustering, spec, input),
                provenance,
                clustering.distanceCost(),
                details,
                siteIds,
                categories,
                categories.isEmpty()
                        ? null
                        : ClusterShares.of(
                                input.dataset().points(),
                                categories,
                                clustering.assignment().labels(),
                                clustering.sizes().length));
    }

    private static List<String> warnings(Clustering clustering, JobSpec spec, JobInput input) {
        var warnings = new ArrayList<>(input.dataset().warnings());
        String candidatesId = spec.further().given(JobOptionTable.CANDIDATES_DATASET_ID);
        if (candidatesId == null || !candidatesId.equals(spec.datasetId())) {
            SitingValues read = input.dataset().siting();
            if (read.costs() != null || read.capacities() != null || read.open() != null) {
                warnings.add(
                        "The rows' costColumn, capacityColumn and openColumn had no effect. They describe candidates, so they count only in the dataset that candidatesDatasetId names.");
            }
            CandidateSites candidates = input.candidates();
            if (candidates != null) {
                candidates.warnings().forEach(warning -> warnings.add("In the file of candidates: " + warning));
            }
        }
        warnings.addAll(clustering.warnings());
        return List.copyOf(warnings);
    }

    public double cost() {
        return (distanceCost == null ? sse : distanceCost) + openingCost;
    }

    /** Each value's share of a cluster's weight. Where none were counted, the centre's coordinates stand in. */
    public double[] sharesOf(int cluster, Category category) {
        if (shares == null) {
            // Rounding may leave a mean just outside 0 to 1.
            return IntStream.range(category.firstAxis(), category.endAxis())
                    .mapToDouble(axis -> Math.max(0, Math.min(1, model.centers().get(cluster, axis))))
                    .toArray();
        }
        int from = cluster * (shares.length / sizes.length)
                + category.firstAxis()
                - categories.get(0).firstAxis();
        return Arrays.copyOfRange(shares, from, from + category.values().size());
    }

    public long bytes() {
        return bytes(sizes.length, model.centers().dimensions(), curve.size())
                + (details == null || details.sites() == null ? 0 : (long) Integer.BYTES * sizes.length)
                + (siteIds == null ? 0 : siteIds.bytes())
                + (shares == null ? 0 : (long) Double.BYTES * shares.length)
                + categories.stream().mapToLong(Category::bytes).sum();
    }

    /** A centre has its coordinates, a size, a weight, a cost, a load and two distances. The scaling counts as two. */
    static long bytes(long centers, int dimensions, long curvePoints) {
        return Double.BYTES * (centers + 2) * (dimensions + 6) + CURVE_POINT_BYTES * curvePoints;
    }
}
