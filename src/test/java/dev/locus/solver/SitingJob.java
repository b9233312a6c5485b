package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Builds and runs a siting job for a test, and holds every result to its constraints and to its own figures. */
final class SitingJob {
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    final Points rows;
    final boolean squared;

    /** 0 under a price. */
    int k;

    double facilityCost;
    boolean centersOnRows;
    Candidates candidates;
    double[] loads;
    double capacity = NO_LIMIT;
    double minLoad;
    double maxDistance = NO_LIMIT;
    Points fixed;
    Points initial;
    Geometry geometry = Geometry.EUCLIDEAN;
    Scaling scaling = Scaling.NONE;
    Effort effort = Effort.BALANCED;
    double epsilon;
    long seed;
    Solver solver = Request.SOLVER;
    Monitor monitor = Monitor.NONE;

    SitingJob(Points rows, boolean squared) {
        this.rows = rows;
        this.squared = squared;
        this.fixed = rows.select(new int[0]);
    }

    static SitingJob kMedian(Points rows, int k) {
        return new SitingJob(rows, false).with(job -> job.k = k);
    }

    static SitingJob kMeans(Points rows, int k) {
        return new SitingJob(rows, true).with(job -> job.k = k);
    }

    static SitingJob priced(Points rows, double facilityCost) {
        return new SitingJob(rows, false).with(job -> job.facilityCost = facilityCost);
    }

    SitingJob with(Consumer<SitingJob> change) {
        change.accept(this);
        return this;
    }

    /** A proof is asked for where epsilon is set. */
    Settings settings() {
        Goal counted = squared ? new Goal.KMeans(k) : new Goal.KMedian(k);
        Goal priced =
                squared ? new Goal.FacilityLocation(facilityCost) : new Goal.DistanceFacilityLocation(facilityCost);
        return new Settings(
                k > 0 ? counted : priced,
                epsilon > 0 ? epsilon : 0.05,
                epsilon > 0,
                effort,
                effort.defaultSwapSize(),
                seed,
                scaling,
                geometry,
                initial,
                fixed,
                new Siting(centersOnRows, candidates, loads, capacity, minLoad, maxDistance));
    }

    double load(int row) {
        return loads == null ? rows.weight(row) : loads[row];
    }

    double capacityOf(int candidate) {
        return candidates == null || candidate < 0 || Double.isNaN(candidates.capacities()[candidate])
                ? capacity
                : candidates.capacities()[candidate];
    }

    double costOf(int candidate) {
        if (candidates == null) {
            return facilityCost;
        }
        return candidates.open()[candidate]
                ? 0
                : Double.isNaN(candidates.costs()[candidate])
                        ? facilityCost
                        : candidates.costs()[candidate];
    }

    /** By the haversine formula on the globe. */
    double distance(int row, double[] place, Space space) {
        if (geometry == Geometry.GEOGRAPHIC) {
            double north = Math.sin(Math.toRadians(rows.get(row, 0) - place[0]) / 2);
            double east = Math.sin(Math.toRadians(rows.get(row, 1) - place[1]) / 2);
            double parallels = Math.cos(Math.toRadians(rows.get(row, 0))) * Math.cos(Math.toRadians(place[0]));
            return 2 * Space.EARTH_RADIUS_KM * Math.asin(Math.sqrt(north * north + parallels * east * east));
        }
        Points both = space.embed(Points.ofRows(List.of(rows.row(row), place), place.length));
        return Math.sqrt(Samples.squaredDistance(both, 0, both, 1));
    }

    double costAt(double distance) {
        if (!squared) {
            return distance;
        }
        double chord = geometry == Geometry.GEOGRAPHIC
                ? 2 * Space.EARTH_RADIUS_KM * Math.sin(distance / 2 / Space.EARTH_RADIUS_KM)
                : distance;
        return chord * chord;
    }

    Clustering solve() {
        Clustering result = solver.solve(rows, List.of(), settings(), monitor);
        Points centers = result.model().centers();
        int count = centers.size();
        var served = new double[count];
        var farthest = new double[count];
        var costs = new double[count];
        for (int row = 0; row < rows.size(); row++) {
            int label = result.assignment().labels()[row];
            double distance = distance(row, centers.row(label), result.model().space());
            served[label] += load(row);
            farthest[label] = Math.max(farthest[label], distance);
            costs[label] += rows.weight(row) * costAt(distance);
        }
        double opening = 0;
        for (int center = 0; center < count; center++) {
            int site = checkPlace(result, center);
            opening += center < fixed.size() ? 0 : costOf(site);
            assertThat(served[center]).isBetween(minLoad * (1 - 1e-12), capacityOf(site) * (1 + 1e-12));
            assertThat(farthest[center]).isLessThanOrEqualTo(maxDistance * (1 + 1e-10));
            assertThat(result.details().loads()[center]).isCloseTo(served[center], within(1e-12 * served[center]));
            assertThat(result.details().maxDistances()[center])
                    .isCloseTo(farthest[center], within(1e-8 * farthest[center]));
            assertThat(result.clusterCosts()[center]).isCloseTo(costs[center], within(1e-8 * costs[center]));
        }
        double cost = Arrays.stream(costs).sum() + opening;
        assertThat(result.cost()).isCloseTo(cost, within(1e-8 * cost));
        assertThat(result.distanceCost() == null).isEqualTo(squared);
        assertThat(count).isLessThanOrEqualTo(k > 0 ? k : count);
        if (!settings().siting().limitsLoads()) {
            Assignment predicted = solver.predict(result.model(), rows);
            assertThat(result.assignment().distances()).isEqualTo(predicted.distances());
        }
        return result;
    }

    /** Returns the centre's site, or -1. */
    private int checkPlace(Clustering result, int center) {
        double[] place = result.model().centers().row(center);
        int[] sites = result.details().sites();
        assertThat(sites != null).isEqualTo(centersOnRows || candidates != null);
        if (center < fixed.size()) {
            assertThat(place).isEqualTo(fixed.row(center));
            assertThat(sites == null ? -1 : sites[center]).isEqualTo(-1);
        } else if (sites != null) {
            assertThat(place).isEqualTo((candidates == null ? rows : candidates.points()).row(sites[center]));
            assertThat(sites).containsOnlyOnce(sites[center]);
        }
        return sites == null ? -1 : sites[center];
    }

    /** A random mix of all options, for rows in the unit square or on a small grid. About half are tight or impossible. */
    static SitingJob random(SplittableRandom random, int n, int maxK, int maxCandidates) {
        boolean grid = random.nextInt(4) == 0;
        DoubleUnaryOperator shape = x -> grid ? Math.floor(4 * x) / 4 : x;
        Points places = Samples.mapped(Samples.uniform(n, 2, random.nextLong()), shape);
        double[] weights = random.nextBoolean()
                ? null
                : IntStream.range(0, n)
                        .mapToDouble(row -> random.nextInt(row == 0 ? 1 : 0, 5))
                        .toArray();
        var job = new SitingJob(Points.of(places.values(), 2, weights), random.nextBoolean());
        int centers = random.nextInt(1, maxK + 1);
        job.k = random.nextInt(3) == 0 ? 0 : centers;
        job.facilityCost = job.k > 0 ? 0 : n * random.nextDouble(0.05, 0.5) / centers / centers;
        job.fixed = Samples.mapped(Samples.uniform(random.nextInt(4) / 3, 2, random.nextLong()), shape);
        job.loads =
                random.nextInt(3) == 0 ? random.ints(n, 0, 9).asDoubleStream().toArray() : null;
        double fair = IntStream.range(0, n).mapToDouble(job::load).sum() / centers;
        job.capacity = random.nextBoolean() ? NO_LIMIT : Math.ceil(fair * random.nextDouble(1, 1.4));
        job.minLoad = random.nextInt(3) > 0 ? 0 : Math.floor(fair * random.nextDouble(0.6, 1));
        job.maxDistance = random.nextInt(3) > 0 ? NO_LIMIT : random.nextDouble(0.5, 1) / Math.sqrt(centers);
        job.centersOnRows = random.nextInt(3) == 0;
        if (!job.centersOnRows && random.nextBoolean()) {
            int count = random.nextInt(maxK, maxCandidates + 1);
            boolean sized = random.nextBoolean();
            var open = new boolean[count];
            open[0] = random.nextInt(4) == 0;
            job.candidates = new Candidates(
                    Samples.mapped(Samples.uniform(count, 2, random.nextLong()), shape),
                    random.doubles(count)
                            .map(x -> x < 0.5 ? Candidates.UNSET : 0.3 * n * x / centers / centers)
                            .toArray(),
                    random.doubles(count)
                            .map(x -> sized && x > 0.3 ? Math.ceil(2 * fair * x) : Candidates.UNSET)
                            .toArray(),
                    open);
        }
        job.seed = random.nextInt(100);
        return job;
    }
}
