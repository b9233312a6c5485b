package dev.locus.search;

/**
 * The price list by which budgets are spent. A unit is roughly a nanosecond of one core with 256-bit vectors, but it
 * is counted and never timed, so the result is the same on a busy machine.
 */
final class Work {
    /** The clusters and Lloyd steps of an ordinary move. */
    private static final int USUAL_CLUSTERS = 14;

    private static final int USUAL_STEPS = 8;

    private Work() {}

    static long load(long points, int d) {
        return 1000 + points * (2 + d);
    }

    static long rank(long points, int centers, int d) {
        return 100 + points * (40 + centers * (d + 7L)) / 40;
    }

    static long nomination(long points) {
        return 3 * points;
    }

    static long transfers(long count, int d) {
        return count * (10 + 2L * d);
    }

    static long neighbourScan(long centers, int d) {
        return centers * (10 + d / 3);
    }

    /** What an ordinary move costs among so many points and centres. */
    static long move(int points, int centers, int d) {
        int clusters = Math.min(centers, USUAL_CLUSTERS);
        long members = (long) points * clusters / centers;
        return load(members, d)
                + USUAL_STEPS * (rank(members, clusters, d) + transfers(clusters, d))
                + transfers(members / 2, d)
                + neighbourScan(200, d);
    }
}
