package dev.locus.siting.internal.start;

import java.util.Arrays;
import java.util.List;

/**
 * A set-cover instance.
 *
 * @param clientsOf the clients that each site reaches
 * @param sitesOf the sites that reach each client; a client without any needs no cover
 * @param costs of each site, all positive
 */
@SuppressWarnings("ArrayRecordComponent")
record CoverLists(int[][] clientsOf, int[][] sitesOf, double[] costs) {
    /** A site that is free counts as this share of the dearest, since sites are ranked by a quotient. */
    private static final double LEAST_COST = 1e-9;

    static CoverLists of(List<int[]> reached, double[] costs, int clients) {
        var counts = new int[clients];
        reached.forEach(list -> Arrays.stream(list).forEach(client -> counts[client]++));
        var sitesOf = new int[clients][];
        Arrays.setAll(sitesOf, client -> new int[counts[client]]);
        for (int site = 0; site < reached.size(); site++) {
            for (int client : reached.get(site)) {
                sitesOf[client][--counts[client]] = site;
            }
        }
        double dearest = Arrays.stream(costs).max().orElseThrow();
        return new CoverLists(
                reached.toArray(int[][]::new),
                sitesOf,
                Arrays.stream(costs)
                        .map(cost -> dearest > 0 ? Math.max(LEAST_COST, cost / dearest) : 1)
                        .toArray());
    }
}
