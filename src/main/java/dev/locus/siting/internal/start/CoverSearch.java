package dev.locus.siting.internal.start;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Local search for a cheap set cover, after the row weighting of Gao, Yao, Weise and Li. It holds a set that is cheaper than
 * the best cover, and swaps sites to cover a client that is left out. Clients that stay left out grow heavier.
 */
final class CoverSearch {
    /** The work of one slice, a few milliseconds. */
    static final long SLICE = 2_000_000;

    /** The site to close is the best of at most so many open ones. */
    private static final int MAX_RIVALS = 128;

    /** A set must be cheaper than the best by this share, which is more than the rounding of its running cost. */
    private static final double CHEAPER = 1 - 1e-9;

    private final CoverLists lists;
    private final double enough;
    private final double cheapestSite;
    private final SplittableRandom random;
    private final IndexSet open;
    private final IndexSet uncovered;

    /** For a closed site the weight that it would cover, and for an open one the weight that only it covers. */
    private final long[] scores;

    private final long[] changedAt;
    private final long[] weights;
    private final int[] coverCounts;

    /** The exclusive or of the open sites that reach each client, which names the site when there is just one. */
    private final int[] coverers;

    private int[] best;
    private double bestCost;
    private double cost;
    private long step;
    private long work;

    /**
     * Starts from a cover.
     *
     * @param firstSites the sites from 0 up to this make a cover
     * @param enough the search ends with a cover of this cost; 0 to go on for as long as it is run
     */
    CoverSearch(CoverLists lists, int firstSites, double enough, SplittableRandom random) {
        this.lists = lists;
        this.enough = enough;
        cheapestSite = Arrays.stream(lists.costs()).min().orElseThrow();
        this.random = random;
        int clients = lists.sitesOf().length;
        open = new IndexSet(lists.costs().length);
        uncovered = new IndexSet(clients);
        scores = Arrays.stream(lists.clientsOf())
                .mapToLong(reached -> reached.length)
                .toArray();
        changedAt = new long[scores.length];
        weights = new long[clients];
        Arrays.fill(weights, 1);
        coverCounts = new int[clients];
        coverers = new int[clients];
        IntStream.range(0, clients)
                .filter(client -> lists.sitesOf()[client].length > 0)
                .forEach(uncovered::add);
        IntStream.range(0, firstSites).forEach(this::open);
        best = open.toArray();
        bestCost = cost;
    }

    boolean isDone() {
        // No cover beats one site of the lowest cost.
        return bestCost <= enough || (best.length == 1 && bestCost <= cheapestSite);
    }

    double bestCost() {
        return bestCost;
    }

    /** The best cover; or where that costs more than is allowed, a set that does not and covers much. */
    int[] sites() {
        if (enough == 0 || bestCost <= enough) {
            return best;
        }
        while (cost > enough) {
            close(leastMissed(-1));
        }
        return open.toArray();
    }

    void runSlice() {
        long end = work + SLICE;
        while (work < end && !isDone()) {
            step++;
            int opened = -1;
            if (uncovered.size() > 0) {
                opened = mostWanted(uncovered.get(random.nextInt(uncovered.size())));
                open(opened);
            }
            if (uncovered.size() == 0 && cost < CHEAPER * bestCost) {
                best = open.toArray();
                bestCost = cost;
                work += best.length;
            }
            while (open.size() > 0 && cost >= CHEAPER * bestCost) {
                close(leastMissed(opened));
            }
            weighUncovered();
        }
    }

    /** Of the sites that reach a client; the one that closed last only if there is no other. */
    private int mostWanted(int client) {
        int[] sites = lists.sitesOf()[client];
        int winner = sites[0];
        for (int site : sites) {
            boolean barred = changedAt[site] >= step - 1;
            if (!barred && (changedAt[winner] >= step - 1 || outranks(site, winner, 1))) {
                winner = site;
            }
        }
        work += 20 + 3L * sites.length;
        return winner;
    }

    private int leastMissed(int spared) {
        int rivals = Math.min(open.size(), MAX_RIVALS);
        int winner = -1;
        for (int i = 0; i < rivals; i++) {
            int site = open.get(rivals == open.size() ? i : random.nextInt(open.size()));
            if (site != spared && (winner < 0 || outranks(site, winner, -1))) {
                winner = site;
            }
        }
        work += 20 + 3L * rivals;
        return winner < 0 ? spared : winner;
    }

    /** By score for its cost, in the given direction; of equals, the one that has stayed as it is for longer. */
    private boolean outranks(int site, int rival, int direction) {
        double lead = direction * (scores[site] * lists.costs()[rival] - scores[rival] * lists.costs()[site]);
        return lead > 0 || (lead == 0 && changedAt[site] < changedAt[rival]);
    }

    private void open(int site) {
        for (int client : lists.clientsOf()[site]) {
            if (coverCounts[client] == 0) {
                uncovered.remove(client);
                credit(client, -weights[client]);
                scores[site] += weights[client];
            } else if (coverCounts[client] == 1) {
                scores[coverers[client]] -= weights[client];
            }
            coverCounts[client]++;
            coverers[client] ^= site;
        }
        open.add(site);
        changed(site, 1);
    }

    private void close(int site) {
        for (int client : lists.clientsOf()[site]) {
            coverCounts[client]--;
            coverers[client] ^= site;
            if (coverCounts[client] == 0) {
                uncovered.add(client);
                credit(client, weights[client]);
                scores[site] -= weights[client];
            } else if (coverCounts[client] == 1) {
                scores[coverers[client]] += weights[client];
            }
        }
        open.remove(site);
        changed(site, -1);
    }

    private void changed(int site, int direction) {
        cost += direction * lists.costs()[site];
        changedAt[site] = step;
        work += 4L * lists.clientsOf()[site].length;
    }

    private void weighUncovered() {
        for (int i = 0; i < uncovered.size(); i++) {
            weights[uncovered.get(i)]++;
            credit(uncovered.get(i), 1);
        }
    }

    private void credit(int client, long weight) {
        for (int site : lists.sitesOf()[client]) {
            scores[site] += weight;
        }
        work += 10 + lists.sitesOf()[client].length;
    }

    /** Numbers below a limit, with constant time for adding, removing and drawing one. */
    private static final class IndexSet {
        private final int[] items;
        private final int[] positions;
        private int size;

        IndexSet(int limit) {
            items = new int[limit];
            positions = new int[limit];
        }

        int size() {
            return size;
        }

        int get(int position) {
            return items[position];
        }

        void add(int item) {
            positions[item] = size;
            items[size++] = item;
        }

        void remove(int item) {
            int last = items[--size];
            items[positions[item]] = last;
            positions[last] = positions[item];
        }

        int[] toArray() {
            return Arrays.copyOf(items, size);
        }
    }
}
