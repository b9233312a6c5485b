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
 * solution falls to zero with the budget. Too few centres to carve are searched in independent replicas.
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
    public record Outcome<C>(List<C> clusters, double cost, boolean settled) {}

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
        this.best = start;
        this.bestCost = formulation.pricing().total(start);
        this.replicas = Collections.nCopies(start.size() > MAX_BALL ? 1 : REPLICAS, start);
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
        return new Outcome<>(best, bestCost, bestCost == 0 || spentAtLastProgress <= (1 - FINAL_STRETCH) * spent);
    }

    private void walk(double heat, boolean pairBalls) {
        double meanCost = meanServiceCost(best);
        List<Task<C>> tasks = carve(pairBalls);
        long work = workPerTask(tasks.size());
        List<ThresholdWalk.Outcome<C>> outcomes = workers.map(tasks.size(), index -> {
            Task<C> task = tasks.get(index);
            return new ThresholdWalk<>(
                            formulation,
                            task.workspace(),
                            task.group(),
                            schedule.swapSize(),
                            meanCost,
                            task.random(),
                            watch)
                    .run(work, heat * meanCost);
        });
        var walked = new ArrayList<List<C>>();
        for (int replica = 0; replica < replicas.size(); replica++) {
            var last = new ArrayList<C>();
            var lowest = new ArrayList<C>();
            for (int index = 0; index < tasks.size(); index++) {
                if (tasks.get(index).replica() == replica) {
                    last.addAll(outcomes.get(index).last());
                    lowest.addAll(outcomes.get(index).best());
                    spent += outcomes.get(index).work();
                }
            }
            walked.add(last);
            keepIfBest(lowest);
        }
        replicas = walked;
    }

    private List<Task<C>> carve(boolean pairBalls) {
        var tasks = new ArrayList<Task<C>>();
        for (int replica = 0; replica < replicas.size(); replica++) {
            List<List<C>> groups = Balls.groups(replicas.get(replica), MAX_BALL, pairBalls, random);
            List<Workspace<C>> workspaces = formulation.workspaces(groups);
            for (int group = 0; group < groups.size(); group++) {
                tasks.add(new Task<>(replica, groups.get(group), workspaces.get(group), random.split()));
            }
        }
        return tasks;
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

    private record Task<C extends Cluster>(
            int replica, List<C> group, Workspace<C> workspace, SplittableRandom random) {}
}
