package dev.locus.siting.internal.proof;

import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Space;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Seeded problems of a few clients, over all combinations of the options. */
public final class TinyProblems {
    private final SplittableRandom random;
    private final Metric metric;
    private final int dimensions;
    private final double sphereRadius;
    private final boolean awkward;
    private final boolean onGrid;
    private final double scale;
    private final double offset;

    private TinyProblems(long seed, boolean awkward) {
        this.awkward = awkward;
        random = new SplittableRandom(seed);
        metric = List.of(Metric.values()).get(random.nextInt(3));
        boolean globe = metric == Metric.GREAT_CIRCLE;
        dimensions = globe ? 3 : new int[] {1, 2, 2, 2, 3, 4, 5, 11}[random.nextInt(8)];
        sphereRadius = globe ? Space.EARTH_RADIUS_KM : dimensions > 1 && random.nextInt(4) == 0 ? 1 : 0;
        onGrid = awkward && random.nextInt(3) == 0;
        scale = awkward ? Math.pow(10, random.nextInt(-30, 30)) : 1;
        offset = awkward && random.nextInt(3) == 0 ? 1e6 : sphereRadius > 0 && random.nextBoolean() ? 8 : 0;
    }

    /** With duplicates, weights of 0, extreme weights, offsets and scales. It may have no solution. */
    public static SitingProblem awkward(long seed) {
        return new TinyProblems(seed, true).problem();
    }

    /** With numbers near 1. It may have no solution. */
    public static SitingProblem plain(long seed) {
        return new TinyProblems(seed, false).problem();
    }

    private SitingProblem problem() {
        int n = random.nextInt(2, 7);
        Points clients = Points.of(places(n).values(), dimensions, weights(n));
        Points fixed = places(random.nextInt(3) == 0 ? random.nextInt(1, 3) : 0);
        double squaredSpan = 0;
        double usualCost = 0;
        for (int client = 0; client < n; client++) {
            double squaredDistance = Samples.squaredDistance(clients, client, clients, (client + 1) % n);
            squaredSpan = Math.max(squaredSpan, squaredDistance);
            usualCost += clients.weight(client) * metric.cost(squaredDistance) / n;
        }
        int count = random.nextInt(3) == 0 ? SitingProblem.ANY_COUNT : random.nextInt(fixed.size() > 0 ? 0 : 1, 4);
        double facilityCost = count < 0 || random.nextInt(4) == 0 ? usualCost * random.nextDouble() : 0;
        LoadLimits limits =
                random.nextBoolean() ? limits(n, fixed.size(), (count < 0 ? 2 : count) + fixed.size()) : null;
        SiteList sites = random.nextBoolean() ? sites(clients, usualCost, limits) : null;
        double squaredReach = random.nextInt(3) > 0
                ? Double.POSITIVE_INFINITY
                : random.nextBoolean() ? clients.squaredDistance(0, clients, 1) : squaredSpan * random.nextDouble();
        return new SitingProblem(
                clients, metric, sphereRadius, fixed, count, facilityCost, sites, limits, squaredReach);
    }

    private Points places(int count) {
        var values = new double[count * dimensions];
        for (int place = 0; place < count; place++) {
            double[] point = random.doubles(dimensions, -1, 1)
                    .map(x -> offset + (onGrid ? Math.signum(x) : x))
                    .toArray();
            double length = Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
            for (int axis = 0; axis < dimensions; axis++) {
                values[place * dimensions + axis] = point[axis] * (sphereRadius > 0 ? sphereRadius / length : scale);
            }
        }
        return Points.of(values, dimensions);
    }

    private double[] weights(int n) {
        double spread = awkward && random.nextBoolean() ? 25 : 1;
        double[] weights = random.doubles(n, -spread, spread).map(Math::exp).toArray();
        for (int client = 1; client < n && awkward; client++) {
            weights[client] *= random.nextInt(5) == 0 ? 0 : 1;
        }
        return weights;
    }

    private LoadLimits limits(int n, int fixedCount, int centers) {
        double unit = awkward ? Math.pow(10, random.nextInt(-9, 9)) : 1;
        double[] loads = random.ints(n, 0, 4).mapToDouble(load -> load * unit).toArray();
        double share = Math.ceil(Arrays.stream(loads).sum() / unit / centers);
        double minLoad = random.nextBoolean() ? 0 : unit * Math.max(0, share - random.nextInt(1, 3));
        double capacity = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : unit * (share + random.nextInt(3));
        double[] fixedCapacities = random.ints(fixedCount, 0, 3)
                .mapToDouble(more -> unit * (share + more))
                .toArray();
        return new LoadLimits(loads, minLoad, capacity, fixedCapacities);
    }

    private SiteList sites(Points clients, double usualCost, @Nullable LoadLimits limits) {
        Points places = random.nextBoolean() ? Points.of(clients.values(), dimensions) : places(random.nextInt(3, 30));
        double[] costs = random.nextBoolean()
                ? null
                : random.ints(places.size(), 0, 5)
                        .mapToDouble(cost -> cost * usualCost / 4)
                        .toArray();
        double[] capacities = limits == null || random.nextBoolean()
                ? null
                : random.ints(places.size(), 1, 4)
                        .mapToDouble(factor -> factor * limits.capacity() / 2)
                        .toArray();
        return new SiteList(places, costs, capacities);
    }
}
