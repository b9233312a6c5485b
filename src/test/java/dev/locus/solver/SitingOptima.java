package dev.locus.solver;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The optimum of a tiny siting job in the plane, by trying every assignment. It shares nothing with the engine. */
final class SitingOptima {
    private static final Space PLANE = Space.unscaled(Geometry.EUCLIDEAN);

    private final SitingJob job;
    private final int n;

    /** For each centre that is open, what each subset of the rows costs there. */
    private final List<double[]> open = new ArrayList<>();

    private SitingOptima(SitingJob job) {
        this.job = job;
        this.n = job.rows.size();
    }

    /** Infinite if there is no feasible solution. */
    static double of(SitingJob job) {
        var optima = new SitingOptima(job);
        for (int center = 0; center < job.fixed.size(); center++) {
            optima.open.add(optima.costsAt(job.fixed.row(center), job.capacity, 0));
        }
        var choices = new ArrayList<double[]>();
        Points sites = job.candidates != null
                ? job.candidates.points()
                : job.centersOnRows ? job.rows : job.fixed.select(new int[0]);
        for (int site = 0; site < sites.size(); site++) {
            boolean exists = job.candidates != null && job.candidates.open()[site];
            (exists ? optima.open : choices)
                    .add(optima.costsAt(sites.row(site), job.capacityOf(site), job.costOf(site)));
        }
        if (sites.size() == 0) {
            choices.addAll(Collections.nCopies(optima.n, optima.costsAnywhere()));
        }
        return optima.choose(choices, 0, sites.size() == 0);
    }

    private double choose(List<double[]> choices, int next, boolean alike) {
        double best = job.k == 0 || open.size() == job.k ? assign(0, (1 << n) - 1) : Double.POSITIVE_INFINITY;
        for (int choice = next;
                choice < (alike ? Math.min(next + 1, choices.size()) : choices.size())
                        && (job.k == 0 || open.size() < job.k);
                choice++) {
            open.add(choices.get(choice));
            best = Math.min(best, choose(choices, choice + 1, alike));
            open.remove(open.size() - 1);
        }
        return best;
    }

    private double assign(int center, int left) {
        if (center >= open.size() - 1) {
            return open.isEmpty() ? Double.POSITIVE_INFINITY : open.get(center)[left];
        }
        double best = Double.POSITIVE_INFINITY;
        for (int taken = 0; taken <= left; taken++) {
            if ((taken & ~left) == 0 && open.get(center)[taken] < best) {
                best = Math.min(best, open.get(center)[taken] + assign(center + 1, left & ~taken));
            }
        }
        return best;
    }

    private int[] rowsOf(int set) {
        return IntStream.range(0, n).filter(row -> (set >> row & 1) == 1).toArray();
    }

    private boolean fits(int[] rows, double capacity) {
        double load = Arrays.stream(rows).mapToDouble(job::load).sum();
        return load <= capacity && load >= job.minLoad;
    }

    private double[] costsAt(double[] place, double capacity, double opening) {
        var costs = new double[1 << n];
        Arrays.setAll(costs, set -> {
            int[] rows = rowsOf(set);
            boolean feasible = fits(rows, capacity)
                    && Arrays.stream(rows).allMatch(row -> job.distance(row, place, PLANE) <= job.maxDistance);
            return feasible ? opening + cost(rows, place[0], place[1], 0) : Double.POSITIVE_INFINITY;
        });
        return costs;
    }

    /** The cost is convex, and so is its sum with a steep fine beyond the radius, so nested golden-section searches find the best place. */
    private double[] costsAnywhere() {
        var costs = new double[1 << n];
        Arrays.setAll(costs, set -> {
            int[] rows = rowsOf(set);
            if (!fits(rows, job.capacity)) {
                return Double.POSITIVE_INFINITY;
            }
            double least = minimum(x -> minimum(y -> cost(rows, x, y, 1e5)));
            boolean reachable =
                    Double.isInfinite(job.maxDistance) || minimum(x -> minimum(y -> excess(rows, x, y))) < 1e-9;
            return reachable ? job.facilityCost + least : Double.POSITIVE_INFINITY;
        });
        return costs;
    }

    private double distance(int row, double x, double y) {
        double east = job.rows.get(row, 0) - x;
        double north = job.rows.get(row, 1) - y;
        return Math.sqrt(east * east + north * north);
    }

    private double excess(int[] rows, double x, double y) {
        double excess = 0;
        for (int row : rows) {
            excess = Math.max(excess, distance(row, x, y) - job.maxDistance);
        }
        return excess;
    }

    private double cost(int[] rows, double x, double y, double fine) {
        double cost = fine > 0 && Double.isFinite(job.maxDistance) ? fine * excess(rows, x, y) : 0;
        for (int row : rows) {
            cost += job.rows.weight(row) * job.costAt(distance(row, x, y));
        }
        return cost;
    }

    /** Golden-section search from 0 to 1. */
    private static double minimum(DoubleUnaryOperator convex) {
        double ratio = (Math.sqrt(5) - 1) / 2;
        double low = 0;
        double high = 1;
        double left = convex.applyAsDouble(1 - ratio);
        double right = convex.applyAsDouble(ratio);
        while (high - low > 1e-12) {
            if (left < right) {
                high = low + ratio * (high - low);
                right = left;
                left = convex.applyAsDouble(high - ratio * (high - low));
            } else {
                low = high - ratio * (high - low);
                left = right;
                right = convex.applyAsDouble(low + ratio * (high - low));
            }
        }
        return Math.min(left, right);
    }
}
