package dev.locus.search.internal.loop;

import dev.locus.compute.Workers;
import dev.locus.search.Watch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The swap search. Each round carves the centres into groups, walks in every group on its own random stream, and joins
 * the results in a fixed order, so that the threads have no say in the outcome. The threshold for taking a worse
 * solution falls to zero with the budget. Where the groups are too few for the threads, a large job searches each in
 * {@link Lanes}. A small job with too few centres to carve is searched in independent replicas.
 */
public final class Annealing<C extends Cluster> {
    /** Smaller balls would feed more threads, but moves across their borders are lost for the round. */
    private static final int MAX_BALL = 96;

    private static final int REPLICAS = 2;

    /** The search aims at this many rounds, each long enough to pay for its carving and short enough to take turns. */
    private static final int ROUNDS = 100;

    private static final long MIN_ROUND_WORK = 150_000;
    private static final long MAX_ROUND_WORK = 20_000_000;
    private static final int MIN_ROUND_MOVES = 6;

    /** After this share of the budget the threshold is 0, and the rest goes into the best solution alone. */
    private static final double COOLING_SHARE = 0.9;

    /** A search has converged if this last share of it gained less than {@link #PROGRESS} of the cost. */
    private static final double FINAL_STRETCH = 0.3;

    private static final double PROGRESS = 1e-6;

    private final Formulation<C> formulation;
    private final Schedule schedule;
    private final SplittableRandom random;
    private final Workers workers;
    private final Watch watch;
    private final long moveWork;
    private final MoveShape shape;
    private final WorkTally tally = new WorkTally();
    private final Lanes<C> lanes;
    private List<List<C>> replicas;
    private List<C> best;
    private double bestCost;
    private long spent;
    private long spentAtLastProgress;

    /**
     * The cheapest solution met, which is never worse than the start.
     *
     * @param settled whether the search had stopped finding improvements
     */
    public record Outcome<C>(List<C> clusters, double cost, boolean settled, WorkTally tally) {}

    public Annealing(
            Formulation<C> formulation,
            List<C> start,
            Schedule schedule,
            SplittableRandom random,
            Workers workers,
            Watch watch) {
        this.formulation = formulation;
        this.schedule = schedule;
        this.random = random;
        this.workers = workers;
        this.watch = watch;
        this.moveWork = formulation.moveWork(start.size());
        this.shape = MoveShape.of(schedule, start.size());
        this.lanes = new Lanes<>(start.size(), moveWork, random, workers, tally);
        this.best = start;
        this.bestCost = formulation.pricing().total(start);
        this.replicas = Collections.nCopies(schedule.inLanes() || start.size() > MAX_BALL ? 1 : REPLICAS, start);
    }

    /**
     * Searches until the budget is spent.
     *
     * @param hiddenCost what the formulation's costs leave out, to be added to those that the watch is told
     */
    public Outcome<C> run(double hiddenCost) {
        long budget = schedule.budget();
        for (int round = 0; spent < budget && bestCost > 0 && !watch.interrupted(); round++) {
            double warmth = 1 - (double) spent / budget / COOLING_SHARE;
            if (warmth <= 0) {
                replicas = Collections.nCopies(replicas.size(), best);
            }
            // Where centres open and close on their own, they need not be carried between balls.
            boolean pairBalls = round % 2 == 0 && !formulation.pricing().countIsFree();
            walk(Math.max(0, warmth) * schedule.heat(), pairBalls);
            watch.progressed(Math.min(1, (double) spent / budget), bestCost + hiddenCost, best.size());
        }
        boolean settled = bestCost == 0 || spentAtLastProgress <= (1 - FINAL_STRETCH) * spent;
        return new Outcome<>(best, bestCost, settled, tally);
    }

    private void walk(double heat, boolean pairBalls) {
        double meanCost = meanServiceCost(best);
        List<Plot<C>> plots = carve(pairBalls);
        boolean inLanes = schedule.inLanes() && plots.size() < Lanes.WIDTH;
        var round = new Round<>(formulation, shape, inLanes, meanCost, heat * meanCost, watch);
        spent += inLanes ? lanes.walk(round, plots, schedule.budget() - spent) : walkEachAlone(round, plots);
        join(plots);
    }

    private List<Plot<C>> carve(boolean pairBalls) {
        var plots = new ArrayList<Plot<C>>();
        for (int replica = 0; replica < replicas.size(); replica++) {
            int centers = replicas.get(replica).size();
            // Lanes need no balls to feed the threads, so they leave whole what is no larger than a pair.
            int maxBall = schedule.inLanes() && centers <= 2 * MAX_BALL ? centers : MAX_BALL;
            List<List<C>> groups = Balls.groups(replicas.get(replica), maxBall, pairBalls, random);
            List<Workspace<C>> workspaces = formulation.workspaces(groups);
            for (int group = 0; group < groups.size(); group++) {
                plots.add(new Plot<>(
                        replica, new Group<>(groups.get(group), formulation), workspaces.get(group), random.split()));
            }
            tally.serial(WorkUnits.carving(
                    centers,
                    Balls.halvings(centers, maxBall),
                    formulation.points().dimensions()));
        }
        return plots;
    }

    private long walkEachAlone(Round<C> round, List<Plot<C>> plots) {
        long quota = workPerTask(plots.size());
        List<Long> work = workers.map(plots.size(), index -> {
            Plot<C> plot = plots.get(index);
            List<Region<C>> regions = plot.workspace().regions(plot.random(), watch);
            return new ThresholdWalk<>(round, plot.group(), plot.workspace(), regions, plot.random())
                    .run(quota, Long.MAX_VALUE)
                    .work();
        });
        return tally.parallel(work, Long::longValue);
    }

    private void join(List<Plot<C>> plots) {
        var walked = new ArrayList<List<C>>();
        for (int replica = 0; replica < replicas.size(); replica++) {
            var last = new ArrayList<C>();
            var lowest = new ArrayList<C>();
            for (Plot<C> plot : plots) {
                if (plot.replica() == replica) {
                    last.addAll(plot.group().clusters());
                    lowest.addAll(plot.group().best());
                }
            }
            walked.add(last);
            keepIfBest(lowest);
        }
        replicas = walked;
    }

    private static double meanServiceCost(List<? extends Cluster> clusters) {
        double total = 0;
        for (Cluster cluster : clusters) {
            total += cluster.serviceCost();
        }
        return total / clusters.size();
    }

    private long workPerTask(int tasks) {
        long aim = Math.max(MIN_ROUND_WORK, Math.min(MAX_ROUND_WORK, schedule.budget() / tasks / ROUNDS));
        return Math.min(Math.max(aim, MIN_ROUND_MOVES * moveWork), (schedule.budget() - spent) / tasks + 1);
    }

    private void keepIfBest(List<C> candidate) {
        double cost = formulation.pricing().total(candidate);
        if (cost < bestCost * (1 - PROGRESS)) {
            spentAtLastProgress = spent;
        }
        if (cost < bestCost) {
            best = candidate;
            bestCost = cost;
        }
    }
}
