package dev.locus.search;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The swap search. Each round carves the centres into groups, walks in every group on its own random stream, and joins
 * the results in a fixed order, so that the threads have no say in the outcome. The threshold for taking a worse
 * solution falls to zero with the budget. Too few centres to carve are searched as separate replicas.
 */
final class Annealing {
    private static final int MAX_GROUP = 96;

    /** A round is long enough to pay for the carving, and short enough for jobs to take turns. */
    private static final long MIN_ROUND_WORK = 150_000;

    private static final long MAX_ROUND_WORK = 20_000_000;
    private static final int MIN_ROUND_MOVES = 6;
    private static final int REPLICAS = 2;
    private static final int REPBIG = 1;
    private static final int PAIR = 2;
    private static final double COOL = 0.9;
    private static final double POW = 1;
    private static final double SYNC = 2;
    private static final int ROUNDS = 100;

    /** A search has converged if this last share of it gained less than {@link #PROGRESS} of the cost. */
    private static final double FINAL_STRETCH = 0.3;

    private static final double PROGRESS = 1e-6;

    private final Draft draft;
    private final Problem problem;
    private final Objective objective;
    private final Plan plan;
    private final SplittableRandom random;
    private final Workers workers;
    private final Watch watch;

    Annealing(Draft draft, Objective objective, Plan plan, SplittableRandom random, Workers workers, Watch watch) {
        this.draft = draft;
        this.problem = draft.problem;
        this.objective = objective;
        this.plan = plan;
        this.random = random;
        this.workers = workers;
        this.watch = watch;
    }

    /** The cheapest solution met, which is never worse than the start. */
    Solution run(long budget) {
        Solution start = draft.solution;
        double heat = plan.heat();
        int swapSize = plan.swapSize();
        List<Cluster> best = clustersOf(start);
        double bestCost = cost(best);
        var replicas = new ArrayList<List<Cluster>>();
        for (int i = start.size() > MAX_GROUP ? REPBIG : REPLICAS; i > 0; i--) {
            replicas.add(best);
        }
        long moveWork = Work.move(problem.points().size(), start.size(), problem.dimensions());
        long spent = 0;
        long lastProgress = 0;
        for (int round = 0; spent < budget && bestCost > 0 && !watch.interrupted(); round++) {
            boolean pair = PAIR > 0 && round % PAIR == 0 && !objective.isPriced();
            var tasks = new ArrayList<Task>();
            for (int replica = 0; replica < replicas.size(); replica++) {
                for (List<Cluster> group : Balls.groups(replicas.get(replica), MAX_GROUP, pair, random)) {
                    tasks.add(new Task(replica, group, random.split()));
                }
            }
            long share = Math.min(MAX_ROUND_WORK, Math.max(MIN_ROUND_WORK, budget / tasks.size() / ROUNDS));
            share = Math.min(Math.max(share, MIN_ROUND_MOVES * moveWork), (budget - spent) / tasks.size() + 1);
            long work = share;
            double meanError = sse(best) / best.size();
            double progress = (double) spent / budget;
            double threshold = heat * meanError * Math.pow(Math.max(0, 1 - progress / COOL), POW);
            List<Walk.Outcome> outcomes = workers.map(
                    tasks.size(),
                    task -> new Walk(
                                    problem,
                                    objective,
                                    tasks.get(task).group(),
                                    swapSize,
                                    meanError,
                                    tasks.get(task).random(),
                                    watch)
                            .run(work, threshold));
            for (int replica = 0; replica < replicas.size(); replica++) {
                var last = new ArrayList<Cluster>();
                var lowest = new ArrayList<Cluster>();
                for (int task = 0; task < tasks.size(); task++) {
                    if (tasks.get(task).replica() == replica) {
                        last.addAll(outcomes.get(task).last());
                        lowest.addAll(outcomes.get(task).best());
                        spent += outcomes.get(task).work();
                    }
                }
                replicas.set(replica, last);
                double cost = cost(lowest);
                if (cost < bestCost) {
                    lastProgress = cost < bestCost * (1 - PROGRESS) ? spent : lastProgress;
                    best = lowest;
                    bestCost = cost;
                }
            }
            if (progress > SYNC && replicas.size() > 1) {
                replicas.sort(Comparator.comparingDouble(this::cost));
                for (int i = 0; i < replicas.size() / 2; i++) {
                    replicas.set(replicas.size() - 1 - i, replicas.get(i));
                }
            }
            if (progress >= COOL) {
                List<Cluster> chosen = best;
                replicas.replaceAll(replica -> chosen);
            }
            watch.progressed(Math.min(1, (double) spent / budget), bestCost + draft.summary.scatter(), best.size());
        }
        return solutionOf(best, bestCost == 0 || lastProgress <= (1 - FINAL_STRETCH) * spent);
    }

    private record Task(int replica, List<Cluster> group, SplittableRandom random) {}

    private double cost(List<Cluster> clusters) {
        return sse(clusters)
                + objective.facilityCost() * (clusters.size() - problem.fixed().size());
    }

    private static double sse(List<Cluster> clusters) {
        double sse = 0;
        for (Cluster cluster : clusters) {
            sse += cluster.error();
        }
        return sse;
    }

    private List<Cluster> clustersOf(Solution solution) {
        int n = solution.labels().length;
        int[][] members = Cluster.membersByLabel(Indices.range(0, n), solution.labels(), n, solution.size());
        var clusters = new ArrayList<Cluster>();
        for (int label = 0; label < members.length; label++) {
            int fixedIndex = label < problem.fixed().size() ? label : Cluster.FREE;
            clusters.add(Cluster.of(problem, solution.centers().row(label), members[label], fixedIndex));
        }
        return clusters;
    }

    private Solution solutionOf(List<Cluster> clusters, boolean settled) {
        int d = problem.dimensions();
        var centers = new double[clusters.size() * d];
        var labels = new int[problem.points().size()];
        int nextFree = problem.fixed().size();
        for (Cluster cluster : clusters) {
            int label = cluster.isFixed() ? cluster.fixedIndex() : nextFree++;
            System.arraycopy(cluster.center(), 0, centers, label * d, d);
            for (int row : cluster.members()) {
                labels[row] = label;
            }
        }
        return new Solution(Points.of(centers, d), labels, sse(clusters), settled);
    }
}
