package dev.locus.siting.internal.start;

import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Shortlist;
import dev.locus.geometry.internal.Spheres;
import dev.locus.search.Watch;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Clients cut into compact parts of about equal load, by halving along the line between two far clients.
 *
 * @param means of the parts, on the sphere if there is one
 */
@SuppressWarnings("ArrayRecordComponent")
record EvenLoads(int[][] parts, Points means) {
    /** Cuts some clients, at least one. With more parts than clients, some parts are empty. */
    static EvenLoads cut(SitingProblem problem, int[] rows, int count, SplittableRandom random, Watch watch) {
        int d = problem.clients().dimensions();
        var cut = new EvenLoads(new int[count][0], Points.of(new double[count * d], d));
        cut.halve(problem, rows, 0, count, random, watch);
        return cut;
    }

    /** Shares some clients, at least one, among the parts {@code first..end}. */
    private void halve(SitingProblem problem, int[] rows, int first, int end, SplittableRandom random, Watch watch) {
        Points clients = problem.clients();
        if (end - first == 1 || rows.length == 1) {
            parts[first] = rows;
            double[] mean = mean(problem, rows);
            for (int part = first; part < end; part++) {
                System.arraycopy(mean, 0, means.values(), part * mean.length, mean.length);
            }
            return;
        }
        // After an interruption only the loads matter.
        int[] sorted = watch.interrupted() ? rows : alongLongestLine(clients, rows, random);
        int middle = (first + end) >>> 1;
        double wanted = Arrays.stream(rows).mapToDouble(problem::load).sum() * (middle - first) / (end - first);
        int count = 1;
        for (double load = problem.load(sorted[0]);
                count < rows.length - 1 && load + problem.load(sorted[count]) / 2 < wanted;
                count++) {
            load += problem.load(sorted[count]);
        }
        halve(problem, Arrays.copyOf(sorted, count), first, middle, random, watch);
        halve(problem, Arrays.copyOfRange(sorted, count, rows.length), middle, end, random, watch);
    }

    private static int[] alongLongestLine(Points clients, int[] rows, SplittableRandom random) {
        int from = farthest(clients, rows, rows[random.nextInt(rows.length)]);
        int to = farthest(clients, rows, from);
        double[] positions = Arrays.stream(rows)
                .mapToDouble(
                        row -> clients.squaredDistance(row, clients, from) - clients.squaredDistance(row, clients, to))
                .toArray();
        return Arrays.stream(Indices.ascending(positions))
                .map(position -> rows[position])
                .toArray();
    }

    private static int farthest(Points clients, int[] rows, int from) {
        var farthest = new Shortlist(1);
        for (int row : rows) {
            farthest.offer(row, -clients.squaredDistance(row, clients, from));
        }
        return farthest.item(0);
    }

    private static double[] mean(SitingProblem problem, int[] rows) {
        Points clients = problem.clients();
        int d = clients.dimensions();
        double[] mean = clients.row(rows[0]);
        var sums = new double[d];
        for (int row : rows) {
            clients.addOffset(row, 1, mean, sums, 0);
        }
        Arrays.setAll(mean, axis -> mean[axis] + sums[axis] / rows.length);
        return Spheres.lift(mean, problem.sphereRadius());
    }
}
