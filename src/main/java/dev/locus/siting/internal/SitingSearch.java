package dev.locus.siting.internal;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Watch;
import dev.locus.search.internal.loop.Annealing;
import dev.locus.search.internal.loop.Schedule;
import dev.locus.search.internal.loop.SilentWatch;
import dev.locus.search.internal.loop.WorkUnits;
import dev.locus.siting.internal.Stages.Stage;
import dev.locus.siting.internal.descent.SitingDescent;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.moves.SitingFormulation;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.Members;
import dev.locus.siting.internal.place.SiteIndex;
import dev.locus.siting.internal.place.SitingCluster;
import dev.locus.siting.internal.start.Cells;
import dev.locus.siting.internal.start.Starts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Solves a siting problem: starts, the shared swap search, and a polish. One instance serves one job, on that job's thread.
 * The same seed gives the same bits. A result that is not feasible is the nearest to feasible that was found.
 */
public final class SitingSearch {
    /** After a summary, the clients themselves are searched with this share of its budget. */
    private static final double REFINEMENT = 0.25;

    /** That is left out where it would pay for fewer moves for each centre than this. */
    private static final double MIN_REFINING_MOVES = 0.5;

    /** A free count is first settled in short greedy searches, each of so many moves for each centre. */
    private static final double SETTLING_MOVES = 4;

    private static final int MAX_SETTLINGS = 40;

    /** The count has settled once a search changes it by no more than this share. */
    private static final double SETTLED_COUNT = 0.03;

    /** Fresh starts that a search without a feasible solution is given, beyond its plan. */
    private static final int RETRIES = 3;

    /** The work of the search for a cover, for each move of the plan and root of the number of clients. */
    private static final double COVER_WORK_PER_MOVE = 200_000;

    private static final SitingDescent.Depth ROUGH = new SitingDescent.Depth(6, 1e-4, false);

    private final Level clients;
    private final SitingProblem problem;
    private final SitingPlan plan;
    private final SplittableRandom random;
    private final Workers workers;
    private final Stages stages;

    public SitingSearch(SitingProblem given, SitingPlan plan, long seed, Workers workers, Stages stages) {
        this.problem = SimplerLoads.of(given);
        SiteList sites = problem.sites();
        this.clients = new Level(
                problem, sites == null ? null : SiteIndex.of(problem.clients(), sites.places(), workers), false);
        this.plan = plan;
        this.random = new SplittableRandom(seed);
        this.workers = workers;
        this.stages = stages;
    }

    /**
     * What the search found.
     *
     * @param settled whether the search had stopped finding improvements
     * @param exhaustive whether all solutions were tried, so that this one is optimal, or else there is no feasible one
     */
    public record Outcome(SitingSolution solution, boolean settled, boolean exhaustive) {}

    private record Found(List<SitingCluster> clusters, boolean settled) {
        Found orCheaper(Found other) {
            return SitingCluster.gain(clusters, other.clusters) > 0 ? other : this;
        }
    }

    /** The initial centres, if any, are the free centres of a warm start. */
    public Outcome solve(@Nullable Points initialCenters) {
        if (Exhaustive.isQuick(problem)) {
            return new Outcome(solution(Exhaustive.solve(clients)), true, true);
        }
        return search(initialCenters);
    }

    /** The search alone, also where trying all solutions would be quick. */
    Outcome search(@Nullable Points initialCenters) {
        // Moves change a free count one at a time, so initial centres that are far too few or many need a rival.
        boolean both = initialCenters != null && problem.countIsFree();
        Found best =
                stages.run(Stage.START, both ? 0.5 : 1, () -> initialCenters == null ? cold() : warm(initialCenters));
        if (both && !stages.interrupted()) {
            best = best.orCheaper(cold());
        }
        for (int retry = 0;
                retry < RETRIES && !SitingCluster.allFeasible(best.clusters()) && !stages.interrupted();
                retry++) {
            best = best.orCheaper(cold());
        }
        return new Outcome(solution(best.clusters()), best.settled(), false);
    }

    /** Searches on from a feasible solution, for as long as the first search. The result is never worse. */
    public SitingSolution searchFurther(SitingSolution from) {
        int[][] members = Partitions.members(from.labels(), from.size());
        List<Center> fixed = Center.fixedOf(problem);
        var start = new ArrayList<SitingCluster>();
        for (int label = 0; label < members.length; label++) {
            int site = from.sites()[label];
            Center center = label < fixed.size()
                    ? fixed.get(label)
                    : site >= 0
                            ? Center.onSite(problem, site)
                            : Center.anywhere(problem, from.centers().row(label));
            start.add(clients.cluster(center, Members.whole(members[label])));
        }
        return solution(searchOn(start).clusters());
    }

    private Found warm(Points initialCenters) {
        return searchOn(new Starts(clients, random, workers, stages).warm(initialCenters));
    }

    private Found searchOn(List<SitingCluster> start) {
        return polish(stages.run(
                Stage.SEARCH, 0.9, () -> swap(clients, start, budget(clients, start.size()), plan.heat())));
    }

    private Found cold() {
        var cells = new Cells(clients, random.nextLong(), workers, stages);
        int count =
                problem.countIsFree() ? stages.roomFor(cells.estimateCount(Integer.MAX_VALUE)) : problem.freeCount();
        long cellCount = plan.cellCount(clients, count);
        if (cellCount == 0) {
            return polish(stages.run(Stage.SEARCH, 0.95, () -> bestAttempt(clients, count)));
        }
        Cells.Coarse coarse = cells.coarse(cellCount);
        Found draft = stages.run(Stage.SEARCH, 0.6, () -> bestAttempt(coarse.level(), count));
        List<SitingCluster> start = stages.run(Stage.POLISH, 0.3, () -> onClients(draft.clusters(), coarse));
        long budget = (long) (REFINEMENT * budget(coarse.level(), start.size()));
        if (budget < MIN_REFINING_MOVES * start.size() * new SitingFormulation(clients).moveWork(start.size())) {
            return polish(new Found(start, false));
        }
        return polish(stages.run(Stage.SEARCH, 0.7, () -> swap(clients, start, budget, REFINEMENT * plan.heat())));
    }

    private List<SitingCluster> onClients(List<SitingCluster> draft, Cells.Coarse coarse) {
        int[] cellLabels = new SitingDescent(coarse.level(), workers, stages)
                .allocationOf(draft)
                .labels();
        int[] hints = Arrays.stream(coarse.cellOfClient())
                .map(cell -> cellLabels[cell])
                .toArray();
        return descent(clients).from(draft.stream().map(SitingCluster::facility).toList(), hints, ROUGH);
    }

    private Found bestAttempt(Level level, int count) {
        int attempts = problem.hasRadius() ? 1 : plan.attempts(count);
        Found best = stages.run(Stage.SEARCH, 1.0 / attempts, () -> attempt(level, count, attempts));
        for (int left = attempts - 1; left > 0 && !stages.interrupted(); left--) {
            best = best.orCheaper(stages.run(Stage.SEARCH, 1.0 / left, () -> attempt(level, count, attempts)));
        }
        return best;
    }

    private Found attempt(Level level, int count, int attempts) {
        long coverWork = (long) (plan.movesPerCenter()
                * COVER_WORK_PER_MOVE
                * Math.sqrt(level.clients().size()));
        List<SitingCluster> start = stages.run(
                Stage.START,
                0.1,
                () -> settleCount(level, new Starts(level, random, workers, stages).cold(count, coverWork)));
        Found found = stages.run(
                Stage.SEARCH, 1, () -> swap(level, start, budget(level, start.size()) / attempts, plan.heat()));
        return new Found(
                new SitingDescent(level, workers, new SilentWatch(stages)).improve(found.clusters(), ROUGH),
                found.settled());
    }

    private List<SitingCluster> settleCount(Level level, List<SitingCluster> start) {
        List<SitingCluster> clusters = start;
        boolean changing = problem.countIsFree();
        for (int round = 0; changing && round < MAX_SETTLINGS; round++) {
            int before = clusters.size();
            int free = before - problem.fixed().size();
            if (stages.roomFor(free) < free) {
                break;
            }
            long budget = (long) (plan.budget(level, before) * Math.min(1, SETTLING_MOVES / plan.movesPerCenter()));
            clusters = anneal(level, clusters, new Schedule(budget, 0, 1), new SilentWatch(stages))
                    .clusters();
            changing = Math.abs(clusters.size() - before) > SETTLED_COUNT * before;
        }
        return clusters;
    }

    private long budget(Level level, int centers) {
        return (long) (SitingPlan.budgetShare(clients) * plan.budget(level, centers));
    }

    private Found swap(Level level, List<SitingCluster> start, long budget, double heat) {
        return anneal(level, start, new Schedule(budget, heat, plan.swapSize()), watch(level));
    }

    private Found anneal(Level level, List<SitingCluster> start, Schedule schedule, Watch watch) {
        long usualRegion =
                (long) level.clients().size() * Math.min(start.size(), WorkUnits.USUAL_CLUSTERS) / start.size();
        boolean forced = problem.freeCount() == 0 && level.isExactlyAssigned();
        if (forced || usualRegion > SitingFormulation.MAX_REGION_CLIENTS) {
            return new Found(start, forced);
        }
        var outcome = new Annealing<>(new SitingFormulation(level), start, schedule, random, workers, watch).run(0);
        return new Found(outcome.clusters(), outcome.settled());
    }

    private Found polish(Found found) {
        var depth = new SitingDescent.Depth(plan.polishPasses(), plan.polishTolerance(), true);
        return new Found(
                stages.run(Stage.POLISH, 1, () -> descent(clients).improve(found.clusters(), depth)), found.settled());
    }

    private SitingDescent descent(Level level) {
        return new SitingDescent(level, workers, watch(level));
    }

    /** A cost is told only if it is that of a feasible solution for the clients themselves. */
    private Watch watch(Level level) {
        return new Watch() {
            @Override
            public boolean interrupted() {
                return stages.interrupted();
            }

            @Override
            public void progressed(double fraction, double cost, int centerCount) {
                if (level.isSummary() || level.isPenalised(cost)) {
                    stages.progressed(fraction);
                } else {
                    stages.progressed(fraction, cost, centerCount);
                }
            }
        };
    }

    private SitingSolution solution(List<SitingCluster> found) {
        List<SitingCluster> clusters = found.stream()
                .sorted(Comparator.comparingInt(
                        cluster -> cluster.isFixed() ? cluster.facility().fixedIndex() : Integer.MAX_VALUE))
                .toList();
        return new SitingSolution(
                Points.ofRows(
                        clusters.stream().map(SitingCluster::center).toList(),
                        problem.clients().dimensions()),
                clusters.stream().mapToInt(cluster -> cluster.facility().site()).toArray(),
                new SitingDescent(clients, workers, stages)
                        .allocationOf(clusters)
                        .labels(),
                SitingCluster.totalCost(clusters),
                !clusters.isEmpty() && SitingCluster.allFeasible(clusters));
    }
}
