package dev.locus.solver.internal.siting;

import dev.locus.compute.Workers;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.internal.input.Engine;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Tells, from a row that nothing reaches or from rows too far apart, when no centres can keep the radius. */
final class RadiusRefusals {
    /** Two rows share no centre if they are this many radii apart, which is 2 and an allowance for rounding. */
    private static final double APART = 2 * (1 + 1e-9);

    /** Up to this many dimensions, a tree finds the nearest site at about the cost of looking at so many. */
    private static final int TREE_DIMENSIONS = 4;

    private static final int TREE_LOOKS = 200;

    private RadiusRefusals() {}

    /**
     * Makes those checks that are cheap enough.
     *
     * @param maxValues the most coordinates to compare in each
     */
    static void check(SitingInput input, double maxValues, Workers workers, BooleanSupplier interrupted) {
        SitingProblem problem = input.problem();
        if (!problem.hasRadius()) {
            return;
        }
        double values = problem.clients().valueCount();
        SiteList sites = problem.sites();
        boolean listed =
                problem.freeCount() == 0 || input.prepared().settings().siting().candidates() != null;
        Points places = sites == null || !listed || problem.freeCount() == 0
                ? problem.fixed()
                : problem.fixed().followedBy(sites.places());
        int looks =
                problem.clients().dimensions() <= TREE_DIMENSIONS ? Math.min(TREE_LOOKS, places.size()) : places.size();
        if (values * looks > maxValues) {
            return;
        }
        if (problem.limits() != null && values * problem.fixed().size() <= maxValues) {
            tooLittleInReach(input, problem.limits());
        }
        if (listed) {
            rowOutOfReach(input, nearestDistances(problem, places, workers));
        }
        if (problem.freeCount() > 0 && values * problem.freeCount() <= maxValues) {
            rowsTooFarApart(input, nearestDistances(problem, problem.fixed(), workers), interrupted);
        }
    }

    private static void tooLittleInReach(SitingInput input, LoadLimits limits) {
        SitingProblem problem = input.problem();
        Points clients = problem.clients();
        for (int center = 0; center < problem.fixed().size() && limits.minLoad() > 0; center++) {
            double[] place = problem.fixed().row(center);
            double load = IntStream.range(0, clients.size())
                    .filter(client -> clients.squaredDistance(client, place) <= problem.squaredReach())
                    .mapToDouble(problem::load)
                    .sum();
            if (limits.violation(load, Double.POSITIVE_INFINITY) > 0) {
                throw new InfeasibleException(
                        "minLoad",
                        -1,
                        true,
                        "The existing centre at "
                                + Arrays.toString(input.prepared().fixed().row(center)) + " has a load of only "
                                + Amounts.exact(load) + " within maxDistance, and must take at least "
                                + Amounts.exact(limits.minLoad()) + ". Lower minLoad, or raise maxDistance.");
            }
        }
    }

    /** Squared; infinite where there are no places. */
    private static double[] nearestDistances(SitingProblem problem, Points places, Workers workers) {
        Points clients = problem.clients();
        int[] labels = places.size() == 0 ? null : NearestCenters.of(places).label(clients, workers);
        var distances = new double[clients.size()];
        Arrays.setAll(
                distances,
                client -> labels == null
                        ? Double.POSITIVE_INFINITY
                        : clients.squaredDistance(client, places, labels[client]));
        return distances;
    }

    private static void rowOutOfReach(SitingInput input, double[] distances) {
        double reach = input.problem().squaredReach();
        int farthest = farthest(distances);
        if (distances[farthest] > reach) {
            long others = Arrays.stream(distances)
                            .filter(distance -> distance > reach)
                            .count()
                    - 1;
            throw new InfeasibleException(
                    "maxDistance",
                    input.rowOf(farthest),
                    true,
                    "No site reaches this row: the nearest is " + length(input, distances[farthest])
                            + " away, and maxDistance is "
                            + Amounts.exact(input.prepared().settings().siting().maxDistance()) + unit(input) + "."
                            + (others == 0
                                    ? ""
                                    : others == 1
                                            ? " One other row is out of reach too."
                                            : " " + Amounts.exact((double) others)
                                                    + " other rows are out of reach too.")
                            + " Raise maxDistance to at least that distance, or add a site nearby.");
        }
    }

    /** Gonzalez's traversal, among the rows that no fixed centre reaches, finds one more row than there are free centres. */
    private static void rowsTooFarApart(SitingInput input, double[] toFixed, BooleanSupplier interrupted) {
        SitingProblem problem = input.problem();
        Points clients = problem.clients();
        Metric metric = Engine.distance(input.prepared().settings().geometry());
        double apart = metric.squaredDistance(APART * metric.cost(problem.squaredReach()));
        double[] gaps = Arrays.stream(toFixed)
                .map(distance -> distance > problem.squaredReach() ? Double.POSITIVE_INFINITY : 0)
                .toArray();
        int farthest = farthest(gaps);
        for (int found = 0; found < problem.freeCount(); found++) {
            if (gaps[farthest] <= apart || interrupted.getAsBoolean()) {
                return;
            }
            for (int client = 0; client < gaps.length; client++) {
                gaps[client] = Math.min(gaps[client], clients.squaredDistance(client, clients, farthest));
            }
            farthest = farthest(gaps);
        }
        if (gaps[farthest] > apart * APART / 2) {
            throw new InfeasibleException(
                    "maxDistance",
                    input.rowOf(farthest),
                    true,
                    "This row and " + Amounts.exact(problem.freeCount())
                            + (problem.freeCount() == 1 ? " other" : " others") + " lie about "
                            + length(input, gaps[farthest])
                            + " or more from each other, which is over twice maxDistance. Each needs a centre of its own, and k leaves "
                            + Amounts.centers(problem.freeCount())
                            + " to place. Raise k or maxDistance, or set a facilityCost instead of k.");
        }
    }

    private static int farthest(double[] distances) {
        int farthest = 0;
        for (int client = 1; client < distances.length; client++) {
            farthest = distances[client] > distances[farthest] ? client : farthest;
        }
        return farthest;
    }

    static String length(SitingInput input, double squaredDistance) {
        Metric metric = Engine.distance(input.prepared().settings().geometry());
        return Amounts.atLeast(metric.cost(squaredDistance)) + unit(input);
    }

    private static String unit(SitingInput input) {
        return input.prepared().settings().geometry() == Geometry.GEOGRAPHIC ? " km" : "";
    }
}
