package dev.locus.siting.internal.proof;

import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Space;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a tiny problem by trying every set of clients for every centre. It is exact with listed sites. A centre that may
 * stand anywhere is placed by a pattern search, so the cost is always that of a feasible solution.
 */
public final class BruteForce {
    private final SitingProblem problem;
    private final int sets;

    private record Plan(
            double cost, @Nullable Center last, @Nullable Plan rest) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Center(double[] place, int site, int set, double cost) {}

    private BruteForce(SitingProblem problem) {
        this.problem = problem;
        sets = 1 << problem.clients().size();
    }

    /** Empty if it finds no feasible solution. */
    public static Optional<SitingSolution> solve(SitingProblem problem) {
        return new BruteForce(problem).solve();
    }

    /** What a client pays at a place, by formulas of its own; infinite beyond the radius. */
    public static double serviceCost(SitingProblem problem, int client, double[] place) {
        double squared = Samples.squaredDistance(problem.clients(), client, Points.of(place, place.length), 0);
        double diameter = 2 * Space.EARTH_RADIUS_KM;
        double each = switch (problem.metric()) {
            case SQUARED -> squared;
            case DISTANCE -> Math.sqrt(squared);
            case GREAT_CIRCLE -> diameter * Math.asin(Math.min(1, Math.sqrt(squared) / diameter));
        };
        return squared > problem.squaredReach()
                ? Double.POSITIVE_INFINITY
                : problem.clients().weight(client) * each;
    }

    /** The most profit that a centre takes from any set of clients; minus infinity if no set keeps the limits. */
    public static double gain(SitingProblem problem, double[] bids, double[] place, double capacity) {
        var force = new BruteForce(problem);
        return Arrays.stream(force.centers(set -> place, SitingProblem.NO_SITE, capacity, 0))
                .mapToDouble(center -> force.members(center.set())
                                .mapToDouble(client -> bids[client])
                                .sum()
                        - center.cost())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private Optional<SitingSolution> solve() {
        Plan[] served = unreached();
        served[0] = new Plan(0, null, null);
        for (int center = 0; center < problem.fixed().size(); center++) {
            double[] place = problem.fixed().row(center);
            served = extend(
                    served,
                    centers(set -> place, SitingProblem.NO_SITE, problem.fixedCapacity(center), 0),
                    unreached());
        }
        int most = problem.countIsFree() ? problem.clients().size() : problem.freeCount();
        var byCount = new Plan[most + 1][];
        Arrays.setAll(byCount, count -> unreached());
        byCount[0] = served;
        SiteList sites = problem.sites();
        for (int site = 0; sites != null && site < sites.size(); site++) {
            double[] place = sites.places().row(site);
            Center[] centers = centers(set -> place, site, problem.capacity(site), problem.openingCost(site));
            for (int count = most; count > 0; count--) {
                extend(byCount[count - 1], centers, byCount[count]);
            }
        }
        if (sites == null) {
            int none = SitingProblem.NO_SITE;
            Center[] centers = centers(this::bestPlace, none, problem.capacity(none), problem.facilityCost());
            for (int count = 1; count <= most; count++) {
                extend(byCount[count - 1], centers, byCount[count]);
            }
        }
        return Arrays.stream(byCount, problem.countIsFree() ? 0 : most, most + 1)
                .map(plans -> plans[sets - 1])
                .min(Comparator.comparingDouble(Plan::cost))
                .filter(plan -> Double.isFinite(plan.cost()))
                .map(this::solution);
    }

    private Plan[] unreached() {
        var plans = new Plan[sets];
        Arrays.fill(plans, new Plan(Double.POSITIVE_INFINITY, null, null));
        return plans;
    }

    private Plan[] extend(Plan[] before, Center[] centers, Plan[] after) {
        for (int set = 0; set < sets; set++) {
            for (Center center : centers) {
                double cost = before[set].cost() + center.cost();
                if ((set & center.set()) == 0 && cost < after[set | center.set()].cost()) {
                    after[set | center.set()] = new Plan(cost, center, before[set]);
                }
            }
        }
        return after;
    }

    private Center[] centers(IntFunction<double[]> placeOf, int site, double capacity, double openingCost) {
        return IntStream.range(0, sets)
                .filter(set -> problem.loadViolation(
                                members(set).mapToDouble(problem::load).sum(), capacity)
                        == 0)
                .mapToObj(set -> {
                    double[] place = placeOf.apply(set);
                    return new Center(place, site, set, openingCost + cost(set, place));
                })
                .toArray(Center[]::new);
    }

    private IntStream members(int set) {
        return IntStream.range(0, problem.clients().size()).filter(client -> (set >> client & 1) != 0);
    }

    private double cost(int set, double[] place) {
        double cost = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            cost += serviceCost(problem, Integer.numberOfTrailingZeros(rest), place);
        }
        return cost;
    }

    /** Moves towards and away from each member by ever smaller steps, from the best member or midpoint. */
    private double[] bestPlace(int set) {
        List<double[]> members = members(set).mapToObj(problem.clients()::row).toList();
        double[] best = members.stream()
                .flatMap(first -> members.stream().map(second -> towards(first, second, 0.5)))
                .min(Comparator.comparingDouble(place -> cost(set, place)))
                .orElse(problem.clients().row(0));
        double bestCost = cost(set, best);
        for (double step = 0.5; step > 1e-4; step *= 0.7) {
            for (int move = 0; move < 2 * members.size(); move++) {
                double[] tried = towards(best, members.get(move / 2), move % 2 == 0 ? step : -step);
                double cost = cost(set, tried);
                if (cost < bestCost) {
                    best = tried;
                    bestCost = cost;
                }
            }
        }
        return best;
    }

    private double[] towards(double[] from, double[] to, double share) {
        var place = new double[from.length];
        double squaredLength = 0;
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] = from[axis] + share * (to[axis] - from[axis]);
            squaredLength += place[axis] * place[axis];
        }
        if (problem.sphereRadius() == 0 || Arrays.equals(from, to)) {
            return place;
        }
        double stretch = problem.sphereRadius() / Math.sqrt(squaredLength);
        Arrays.setAll(place, axis -> place[axis] * stretch);
        return squaredLength > 0 ? place : from;
    }

    private SitingSolution solution(Plan plan) {
        var centers = new ArrayList<Center>();
        for (Plan rest = plan; rest != null && rest.last() != null; rest = rest.rest()) {
            centers.add(0, rest.last());
        }
        var labels = new int[problem.clients().size()];
        for (int label = 0; label < centers.size(); label++) {
            for (int client : members(centers.get(label).set()).toArray()) {
                labels[client] = label;
            }
        }
        Points places = Points.ofRows(
                centers.stream().map(Center::place).toList(), problem.clients().dimensions());
        return new SitingSolution(
                places, centers.stream().mapToInt(Center::site).toArray(), labels, plan.cost(), true);
    }
}
