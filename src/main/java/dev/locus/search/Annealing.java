package dev.locus.search;

import dev.locus.compute.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The swap search. Each round carves the centres into groups, walks in every group on its own random stream, and joins
 * the results in a fixed order, so that the threads have no say in the outcome. The threshold for taking a worse
 * solution falls to zero with the budget. Too few centres to carve are searched in independent replicas.
 */
final class Annealing {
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

    private final Draft draft;
    private final Objective objective;
    private final Plan plan;
    private final SplittableRandom random;
    private final Workers workers;
    private final Watch watch;
    private final long budget;
    private List<Clusters> replicas;
    private Clusters best;
    private long spent;
    private long spentAtLastProgress;

    Annealing(
            Draft draft,
            Objective objective,
            Plan plan,
            long budget,
            SplittableRandom random,
            Workers workers,
            Watch watch) {
        this.draft = draft;
        this.objective = objective;
        this.plan = plan;
        this.budget = budget;
        this.random = random;
        this.workers = workers;
        this.watch = watch;
        this.best = Clusters.of(draft.problem, draft.solution);
        this.replicas = Collections.nCopies(draft.size() > MAX_BALL ? 1 : REPLICAS, best);
    }

    /** The cheapest solution met, which is never worse than the start. */
    Solution run() {
        for (int round = 0; spent < budget && cost(best) > 0 && !watch.interrupted(); round++) {
            double warmth = 1 - (double) spent / budget / COOLING_SHARE;
            if (warmth <= 0) {
                replicas = Collections.nCopies(replicas.size(), best);
            }
            // Under a price, centres open and close on their own and need not be carried between balls.
            walk(Math.max(0, warmth) * plan.heat(), round % 2 == 0 && !objective.isPriced());
            watch.progressed(Math.min(1, (double) spent / budget), cost(best) + draft.summary.scatter(), best.size());
        }
        return best.toSolution(draft.problem, cost(best) == 0 || spentAtLastProgress <= (1 - FINAL_STRETCH) * spent);
    }

    private void walk(double heat, boolean pairBalls) {
        double meanError = best.sse() / best.size();
        var tasks = new ArrayList<Task>();
        for (int replica = 0; replica < replicas.size(); replica++) {
            for (List<Cluster> group : Balls.groups(replicas.get(replica).list(), MAX_BALL, pairBalls, random)) {
                tasks.add(new Task(replica, group, random.split()));
            }
        }
        long work = workPerTask(tasks.size());
        List<Walk.Outcome> outcomes = workers.map(tasks.size(), index -> {
            Task task = tasks.get(index);
            return new Walk(draft.problem, objective, task.group(), plan.swapSize(), meanError, task.random(), watch)
                    .run(work, heat * meanError);
        });
        var walked = new ArrayList<Clusters>();
        for (int replica = 0; replica < replicas.size(); replica++) {
            var last = new ArrayList<Cluster>();
            var lowest = new ArrayList<Cluster>();
            for (int index = 0; index < tasks.size(); index++) {
                if (tasks.get(index).replica() == replica) {
                    last.addAll(outcomes.get(index).last());
                    lowest.addAll(outcomes.get(index).best());
                    spent += outcomes.get(index).work();
                }
            }
            walked.add(Clusters.of(last));
            keepIfBest(Clusters.of(lowest));
        }
        replicas = walked;
    }

    private long workPerTask(int tasks) {
        long move = Work.move(draft.problem.points().size(), draft.size(), draft.problem.dimensions());
        long aim = Math.max(MIN_ROUND_WORK, Math.min(MAX_ROUND_WORK, budget / tasks / ROUNDS));
        return Math.min(Math.max(aim, MIN_ROUND_MOVES * move), (budget - spent) / tasks + 1);
    }

    private void keepIfBest(Clusters candidate) {
        if (cost(candidate) < cost(best) * (1 - PROGRESS)) {
            spentAtLastProgress = spent;
        }
        if (cost(candidate) < cost(best)) {
            best = candidate;
        }
    }

    private double cost(Clusters clusters) {
        return objective.cost(draft.problem, clusters.sse(), clusters.size());
    }

    private record Task(int replica, List<Cluster> group, SplittableRandom random) {}
}
