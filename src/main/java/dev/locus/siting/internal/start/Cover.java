package dev.locus.siting.internal.start;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.search.Watch;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.SiteIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds cheap sites that leave no client beyond the radius, loads and service costs aside. Where centres may stand anywhere,
 * the clients are the sites. Where listing what every site reaches would take too much memory, only some sites are listed.
 */
public final class Cover {
    /** The pairs of a site and a client in its reach that are listed: for each client, and at least. */
    private static final long PAIRS_PER_CLIENT = 6;

    private static final long MIN_PAIRS = 4_000_000;

    /** Searches that run side by side, each on its own random stream. */
    private static final int SEARCHES = 2;

    private static final int SITES_PER_TASK = 16;
    private static final int TASKS_PER_WAVE = 8;

    private Cover() {}

    /** The most heap that the lists take: each pair stands in two of them, and a last wave may overshoot. */
    public static long bytes(long clients, long sites) {
        return 3L * Integer.BYTES * Math.min(clients * sites, maxPairs(clients));
    }

    private static long maxPairs(long clients) {
        return Math.max(MIN_PAIRS, PAIRS_PER_CLIENT * clients);
    }

    /** The sites. With a given count there are no more than that, even if some client is then left out. */
    static int[] find(Level level, long work, SplittableRandom random, Workers workers, Watch watch) {
        SitingProblem problem = level.problem();
        int[] needy = beyondFixedCenters(problem, workers);
        if (needy.length == 0) {
            return new int[0];
        }
        var index = new RangeIndex(problem.clients(), needy, problem.squaredReach());
        Points places =
                problem.sites() == null ? problem.clients() : problem.sites().places();
        int[] first = greedyCover(level, needy, places, index);
        var sites = new ArrayList<Integer>();
        var reached = new ArrayList<int[]>();
        list(
                inOrderOfListing(first, places.size(), random),
                places,
                index,
                maxPairs(needy.length),
                sites,
                reached,
                workers,
                watch);
        if (sites.size() < first.length || first.length == 0) {
            return Arrays.copyOf(
                    first, problem.countIsFree() ? first.length : Math.min(first.length, problem.freeCount()));
        }
        // Under a given count any cover of that size will do, and the swap search weighs the sites' costs.
        double[] costs = sites.stream()
                .mapToDouble(site -> problem.countIsFree()
                                && problem.sites() != null
                                && problem.sites().costs() != null
                        ? problem.openingCost(site)
                        : 1)
                .toArray();
        var lists = CoverLists.of(reached, costs, problem.clients().size());
        double enough = problem.countIsFree() ? 0 : problem.freeCount();
        List<SplittableRandom> streams =
                Stream.generate(random::split).limit(SEARCHES).toList();
        List<CoverSearch> searches = streams.stream()
                .map(stream -> new CoverSearch(lists, first.length, enough, stream))
                .toList();
        // In slices, so that other jobs get their turn and both searches end when one has enough.
        for (long spent = 0;
                spent < work && !watch.interrupted() && searches.stream().noneMatch(CoverSearch::isDone);
                spent += SEARCHES * CoverSearch.SLICE) {
            workers.forEach(SEARCHES, search -> searches.get(search).runSlice());
        }
        CoverSearch best = Collections.min(searches, Comparator.comparingDouble(CoverSearch::bestCost));
        return Arrays.stream(best.sites()).map(sites::get).toArray();
    }

    private static int[] beyondFixedCenters(SitingProblem problem, Workers workers) {
        Points clients = problem.clients();
        if (problem.fixed().size() == 0) {
            return Indices.range(0, clients.size());
        }
        int[] nearest = NearestCenters.of(problem.fixed()).label(clients, workers);
        return IntStream.range(0, clients.size())
                .filter(client ->
                        clients.squaredDistance(client, problem.fixed(), nearest[client]) > problem.squaredReach())
                .toArray();
    }

    /** Opens the nearest site of each client that none reaches yet. It ignores an interruption, which still needs a cover. */
    private static int[] greedyCover(Level level, int[] needy, Points places, RangeIndex index) {
        SiteIndex sites = level.sites();
        var covered = new BitSet();
        var chosen = new BitSet();
        for (int client : needy) {
            int site = sites == null ? client : sites.nearestTo(client);
            if (!covered.get(client) && !chosen.get(site)) {
                chosen.set(site);
                Arrays.stream(index.within(places.row(site))).forEach(covered::set);
            }
        }
        return chosen.stream().toArray();
    }

    /** The first cover's sites, then all others in a random order. */
    private static int[] inOrderOfListing(int[] first, int count, SplittableRandom random) {
        double[] keys = random.doubles(count).toArray();
        Arrays.stream(first).forEach(site -> keys[site] = -1);
        return Indices.ascending(keys);
    }

    private static void list(
            int[] order,
            Points places,
            RangeIndex index,
            long maxPairs,
            List<Integer> sites,
            List<int[]> reached,
            Workers workers,
            Watch watch) {
        long pairs = 0;
        while (sites.size() < order.length && pairs < maxPairs && !watch.interrupted()) {
            int start = sites.size();
            // A wave is small enough that sites like those before it cannot overshoot the limit by much.
            long affordable = pairs == 0 ? 1 : Math.max(1, Math.min(start, start * (maxPairs - pairs) / pairs));
            int count = (int) Math.min(affordable, Math.min(order.length - start, SITES_PER_TASK * TASKS_PER_WAVE));
            for (List<int[]> part : workers.mapRanges(
                    count,
                    SITES_PER_TASK,
                    (from, to) -> IntStream.range(start + from, start + to)
                            .mapToObj(i -> index.within(places.row(order[i])))
                            .toList())) {
                for (int[] clients : part) {
                    sites.add(order[sites.size()]);
                    reached.add(clients);
                    pairs += clients.length + 1;
                }
            }
        }
    }
}
