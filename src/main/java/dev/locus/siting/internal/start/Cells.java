package dev.locus.siting.internal.start;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Spheres;
import dev.locus.search.Watch;
import dev.locus.search.internal.summary.Splitter;
import dev.locus.search.internal.summary.Summary;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.SiteIndex;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Cells of clients that stand in for them, both as a level to search on and as a first idea of what centres would save. */
public final class Cells {
    /** A client without weight counts this share of the mean weight here, so that it has a place in some cell. */
    private static final double LEAST_WEIGHT = 1e-9;

    /** Each count that is tried is so many times the one before. */
    private static final double COUNT_STEP = 1.3;

    /** A first count leaves centres this full, since rows that go whole seldom fill them all. */
    private static final double FILL = 0.95;

    private final Level level;
    private final Splitter splitter;
    private final Workers workers;
    private final Watch watch;

    public Cells(Level level, long seed, Workers workers, Watch watch) {
        this.level = level;
        this.workers = workers;
        this.watch = watch;
        Points clients = level.clients();
        double[] weights = clients.weights();
        if (weights != null) {
            double least = LEAST_WEIGHT * Arrays.stream(weights).average().orElseThrow();
            weights = Arrays.stream(weights)
                    .map(weight -> weight > 0 ? weight : least)
                    .toArray();
        }
        Points weighted = clients.withWeights(weights);
        splitter = new Splitter(weighted, new int[][] {Indices.range(0, clients.size())}, seed, workers, watch);
    }

    /**
     * About how many free centres pay for themselves, judged by a centre on each of ever more cells, and as many as the
     * loads need. At most {@code most}.
     */
    public int estimateCount(int most) {
        SitingProblem problem = level.problem();
        SiteList sites = problem.sites();
        int fixed = problem.fixed().size();
        int choices = sites == null ? 1 : sites.size();
        double opening = IntStream.range(0, choices)
                .mapToDouble(problem::openingCost)
                .average()
                .orElse(0);
        int best = 1;
        double leastCost = Double.POSITIVE_INFINITY;
        for (long count = 1;
                count <= (long) fixed + most && opening * count < leastCost && !watch.interrupted();
                count = (long) Math.ceil(COUNT_STEP * count)) {
            splitter.split(count, 0);
            Summary summary = splitter.summary();
            double cost = serviceCost(summary) + opening * summary.cells().size();
            if (cost < leastCost) {
                leastCost = cost;
                best = summary.cells().size();
            } else if (summary.cells().size() < count || count > 2L * best + 2) {
                break;
            }
        }
        double load = level.meanLoad() * level.clients().size();
        double capacity = IntStream.range(0, choices)
                .mapToDouble(problem::capacity)
                .average()
                .orElse(0);
        double unheld = load
                - IntStream.range(0, fixed).mapToDouble(problem::fixedCapacity).sum();
        double count = Math.max(best - fixed, unheld > 0 ? Math.max(1, Math.ceil(unheld / capacity / FILL)) : 0);
        LoadLimits limits = problem.limits();
        if (limits != null && limits.minLoad() > 0) {
            count = Math.min(count, Math.floor(load / limits.minLoad() * (1 + LoadLimits.TOLERANCE)) - fixed);
        }
        return (int) Math.max(fixed == 0 ? 1 : 0, Math.min(Math.min(most, sites == null ? most : choices), count));
    }

    private double serviceCost(Summary summary) {
        SitingProblem problem = level.problem();
        double cost = 0;
        for (int client = 0; client < summary.cellOfRow().length; client++) {
            cost += problem.serviceCost(
                    client, problem.clients().squaredDistance(client, summary.cells(), summary.cellOfRow()[client]));
        }
        return cost;
    }

    /**
     * A level whose clients are cells.
     *
     * @param cellOfClient for each client of the level that it stands for
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Coarse(Level level, int[] cellOfClient) {}

    /** About so many cells, or more if that many were made before. */
    public Coarse coarse(long count) {
        splitter.split(count, 0);
        Summary summary = splitter.summary();
        SitingProblem problem = level.problem();
        Points cells = summary.cells();
        int d = cells.dimensions();
        for (int cell = 0; cell < cells.size() && problem.sphereRadius() > 0; cell++) {
            System.arraycopy(Spheres.lift(cells.row(cell), problem.sphereRadius()), 0, cells.values(), cell * d, d);
        }
        LoadLimits limits = problem.limits();
        if (limits != null) {
            var loads = new double[cells.size()];
            for (int client = 0; client < summary.cellOfRow().length; client++) {
                loads[summary.cellOfRow()[client]] += problem.load(client);
            }
            limits = new LoadLimits(loads, limits.minLoad(), limits.capacity(), limits.fixedCapacities());
        }
        SiteIndex sites = level.sites();
        return new Coarse(
                new Level(
                        problem.with(cells, limits),
                        sites == null ? null : sites.onCells(cells, summary.cellOfRow(), workers),
                        true),
                summary.cellOfRow());
    }
}
