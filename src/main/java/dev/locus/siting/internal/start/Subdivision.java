package dev.locus.siting.internal.start;

import dev.locus.compute.Workers;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Watch;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Gives a cover the centres that its loads need. Each cluster that is too full is cut into parts of even load, which keeps
 * every client near a centre: the cluster's own centre serves one part, and a new one opens in each of the others.
 *
 * @param hints a centre for each client
 */
@SuppressWarnings("ArrayRecordComponent")
record Subdivision(List<Center> centers, int[] hints) {
    /**
     * Cuts the clusters of the nearest assignment.
     *
     * @param fill where the count is free, the share of a capacity that a part is to take
     */
    static Subdivision of(
            Level level, Openings openings, double fill, SplittableRandom random, Workers workers, Watch watch) {
        SitingProblem problem = level.problem();
        List<Center> cover = List.copyOf(openings.opened());
        int d = level.clients().dimensions();
        int[] hints = NearestCenters.of(Center.places(cover)).label(level.clients(), workers);
        int[][] members = Partitions.members(hints, cover.size());
        int[] parts = parts(problem, cover, members, fill);
        int room = problem.sites() == null
                ? Integer.MAX_VALUE
                : problem.sites().size() + problem.fixed().size();
        var places = new ArrayList<double[]>();
        for (int center = 0; center < parts.length; center++) {
            int first = cover.size() + places.size();
            int count = (int) Math.min(parts[center], room - first + 1L);
            if (count > 1) {
                EvenLoads cut = EvenLoads.cut(problem, members[center], count, random, watch);
                IntStream.range(1, count).forEach(part -> places.add(cut.means().row(part)));
                for (int part = 1; part < count; part++) {
                    for (int client : cut.parts()[part]) {
                        hints[client] = first + part - 1;
                    }
                }
            }
        }
        openings.near(Points.ofRows(places, d));
        return new Subdivision(
                (problem.countIsFree() ? openings : openings.upTo(problem.freeCount())).centers(), hints);
    }

    /** Further centres go one by one to the cluster whose parts are fullest. */
    private static int[] parts(SitingProblem problem, List<Center> cover, int[][] members, double fill) {
        var parts = new int[cover.size()];
        Arrays.fill(parts, 1);
        double[] fullness = IntStream.range(0, parts.length)
                .mapToDouble(center -> Arrays.stream(members[center])
                                .mapToDouble(problem::load)
                                .sum()
                        / Math.max(Double.MIN_NORMAL, cover.get(center).capacity()))
                .toArray();
        var fullest =
                new PriorityQueue<Integer>(Comparator.comparingDouble(center -> -fullness[center] / parts[center]));
        IntStream.range(0, parts.length).forEach(fullest::add);
        long spare = problem.countIsFree()
                ? Long.MAX_VALUE
                : problem.freeCount() + problem.fixed().size() - cover.size();
        while (spare > 0 && !fullest.isEmpty()) {
            int center = fullest.remove();
            // A fixed centre that is too small for any part is left with a part all the same, so it needs one more.
            if (parts[center] <= members[center].length
                    && fullness[center] / parts[center] > (problem.countIsFree() ? fill : 0)) {
                parts[center]++;
                spare--;
                fullest.add(center);
            }
        }
        return parts;
    }
}
