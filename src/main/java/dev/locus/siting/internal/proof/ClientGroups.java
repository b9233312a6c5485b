package dev.locus.siting.internal.proof;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Vectors;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.verify.Area;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** A smaller problem in which groups of neighbouring clients stand for them, and the way back from its bids. */
final class ClientGroups {
    private final SitingProblem problem;
    private final ProofContext context;
    private final int[] order;
    private final List<Group> groups;
    private final SitingProblem coarse;

    /** A run of the clients' order, and where to halve it. The cost is that of serving it from its centroid, roughly. */
    private record Group(int from, int to, double cost, int widestAxis, double middle) {}

    /** Makes {@code count} groups, which must be fewer than the clients, by always halving the costliest. */
    ClientGroups(SitingProblem problem, int count, ProofContext context) {
        this.problem = problem;
        this.context = context;
        order = Indices.range(0, problem.clients().size());
        double meanWeight = Arrays.stream(order)
                .mapToDouble(problem.clients()::weight)
                .average()
                .orElseThrow();
        var open = new PriorityQueue<>(Comparator.<Group>comparingDouble(group -> -group.cost())
                .thenComparingInt(group -> group.from() - group.to()));
        open.add(group(0, order.length, meanWeight));
        while (open.size() < count) {
            Group group = open.remove();
            int cut = Area.partition(
                    problem.clients(), order, group.from(), group.to(), group.widestAxis(), group.middle());
            open.add(group(group.from(), cut, meanWeight));
            open.add(group(cut, group.to(), meanWeight));
        }
        groups = open.stream().sorted(Comparator.comparingInt(Group::from)).toList();
        coarse = summarise();
    }

    private Group group(int from, int to, double meanWeight) {
        Points clients = problem.clients();
        double[] lower = clients.row(order[from]);
        double[] upper = lower.clone();
        // Under a radius or loads, light clients matter too.
        double weight = problem.hasRadius() || problem.limits() != null ? meanWeight * (to - from) : 0;
        for (int i = from; i < to; i++) {
            watch(i - from);
            weight += clients.weight(order[i]);
            for (int axis = 0; axis < lower.length; axis++) {
                lower[axis] = Math.min(lower[axis], clients.get(order[i], axis));
                upper[axis] = Math.max(upper[axis], clients.get(order[i], axis));
            }
        }
        double[] sides = Vectors.step(upper, -1, lower);
        int widest = 0;
        for (int axis = 1; axis < sides.length; axis++) {
            widest = sides[axis] > sides[widest] ? axis : widest;
        }
        double cost = weight * problem.metric().cost(Vectors.dot(sides, sides));
        return new Group(from, to, to - from > 1 ? cost : -1, widest, lower[widest] + sides[widest] / 2);
    }

    private void watch(int position) {
        if (position % ProofContext.ROWS_PER_TASK == 0) {
            context.checkpoint();
        }
    }

    private SitingProblem summarise() {
        Points clients = problem.clients();
        int d = clients.dimensions();
        var centroids = new double[groups.size() * d];
        var weights = new double[groups.size()];
        var loads = new double[groups.size()];
        for (int index = 0; index < groups.size(); index++) {
            for (int i = groups.get(index).from(); i < groups.get(index).to(); i++) {
                watch(i);
                weights[index] += clients.weight(order[i]);
                loads[index] += problem.load(order[i]);
                double share = weights[index] > 0 ? clients.weight(order[i]) / weights[index] : 1;
                for (int axis = 0; axis < d; axis++) {
                    centroids[index * d + axis] += share * (clients.get(order[i], axis) - centroids[index * d + axis]);
                }
            }
        }
        LoadLimits limits = problem.limits();
        return new SitingProblem(
                Points.of(centroids, d, weights),
                problem.metric(),
                problem.sphereRadius(),
                problem.fixed(),
                problem.freeCount(),
                problem.facilityCost(),
                problem.sites(),
                limits == null
                        ? null
                        : new LoadLimits(loads, limits.minLoad(), limits.capacity(), limits.fixedCapacities()),
                problem.squaredReach());
    }

    SitingProblem coarse() {
        return coarse;
    }

    /** The same centres, with each group where its first client is. */
    SitingSolution coarsen(SitingSolution solution) {
        int[] labels = groups.stream()
                .mapToInt(group -> solution.labels()[order[group.from()]])
                .toArray();
        return new SitingSolution(solution.centers(), solution.sites(), labels, solution.cost(), false);
    }

    /**
     * Shares out the groups' bids. The part that pays the surcharges of the open places goes by load, and the rest by
     * weight. A client also bids for its own distance from the centroid, which the coarse problem does not see.
     */
    double[] clientBids(double[] groupBids, List<PooledPlace> places) {
        double[] surcharges = surcharges(groupBids, places);
        Points clients = problem.clients();
        Metric metric = problem.metric();
        var bids = new double[order.length];
        for (int index = 0; index < groups.size(); index++) {
            Group group = groups.get(index);
            double weight = coarse.clients().weight(index);
            double rest = groupBids[index] - surcharges[index] * coarse.load(index);
            double dual = weight > 0 ? rest / weight : 0;
            double squaredRange = metric.squaredDistance(Math.max(0, dual));
            double beyondRange = dual - metric.cost(squaredRange);
            for (int i = group.from(); i < group.to(); i++) {
                watch(i);
                int client = order[i];
                double own = metric.cost(squaredRange + clients.squaredDistance(client, coarse.clients(), index));
                bids[client] = surcharges[index] * problem.load(client)
                        + (weight > 0
                                ? clients.weight(client) * (own + beyondRange)
                                : rest / (group.to() - group.from()));
            }
        }
        return bids;
    }

    /** For each group, the mean surcharge of the open places that would serve it. */
    private double[] surcharges(double[] groupBids, List<PooledPlace> places) {
        var sums = new double[groups.size()];
        var openings = new double[groups.size()];
        for (PooledPlace place : places) {
            for (int i = 0; i < place.clients.length && place.opening > 0; i++) {
                int group = place.clients[i];
                if (groupBids[group] - place.costs[i] >= place.surcharge * coarse.load(group)) {
                    sums[group] += place.opening * place.surcharge;
                    openings[group] += place.opening;
                }
            }
        }
        Arrays.setAll(sums, group -> openings[group] > 0 ? sums[group] / openings[group] : 0);
        return sums;
    }
}
