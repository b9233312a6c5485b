package dev.locus.search.internal.loop;

/**
 * The price list by which budgets are spent. A unit is roughly a nanosecond of one core with 256-bit vectors, but it
 * is counted and never timed, so the result is the same on a busy machine. Only the ratios matter: they keep the time
 * of a budget about the same for any number of dimensions and size of clusters.
 */
public final class WorkUnits {
    /** Drawing a move, with the lists that describe it. */
    static final long PICK = 500;

    /** Setting up a task of a parallel loop, and collecting its result. */
    static final long TASK = 30;

    /** The clusters of an ordinary move, over both of its regions. */
    public static final int USUAL_CLUSTERS = 14;

    /** The steps after which an ordinary move is taken or given up. */
    private static final int USUAL_STEPS = 8;

    /** The centres that an ordinary move looks at to find its regions: about two scans of a full ball. */
    private static final int USUAL_SCAN = 200;

    /** Setting up a region's frame and buffers, whatever its size. */
    private static final long LOAD_SETUP = 1000;

    /** Copying a point's number and label. Each coordinate costs a unit more. */
    private static final long LOAD_POINT = 2;

    /** Entering and leaving the kernel. */
    private static final long RANK_SETUP = 100;

    /** The lane operations that the kernel does in one unit. */
    private static final long LANE_OPERATIONS = 40;

    /** The lane operations that keep a point's two nearest centres, beside one for each coordinate. */
    private static final long RANK_BOOKKEEPING = 7;

    /** Hartigan's test of one point. */
    private static final long NOMINATION = 3;

    /** Moving a point between two clusters' counts and weights. Their two sums cost a unit for each coordinate. */
    private static final long TRANSFER = 10;

    /** Sorting a centre into a list of the nearest. */
    private static final long SCAN_CENTER = 10;

    /** The coordinates that a distance in double precision covers in one unit. */
    private static final int COORDINATES_PER_UNIT = 3;

    /** Putting a cluster into a ball and a group, and adding it to the solution and its cost afterwards. */
    private static final long REGROUPING = 40;

    private WorkUnits() {}

    public static long load(long points, int d) {
        return LOAD_SETUP + points * (LOAD_POINT + d);
    }

    /** Finding each point's two nearest centres. Reading the result costs a unit for each point. */
    public static long rank(long points, int centers, int d) {
        return RANK_SETUP + points + points * centers * (d + RANK_BOOKKEEPING) / LANE_OPERATIONS;
    }

    public static long nomination(long points) {
        return NOMINATION * points;
    }

    public static long transfers(long count, int d) {
        return count * (TRANSFER + 2L * d);
    }

    static long neighbourScan(long centers, int d) {
        return centers * (SCAN_CENTER + d / COORDINATES_PER_UNIT);
    }

    /** Copying or comparing so many entries of a list. */
    public static long listing(long entries) {
        return entries;
    }

    /** Carving centres into groups and joining them again. Each halving measures every centre and selects among them. */
    static long carving(int centers, int halvings, int d) {
        return REGROUPING * centers + 2L * halvings * neighbourScan(centers, d);
    }

    /** What an ordinary move costs among so many points and centres. It transfers about half of its points. */
    public static long move(int points, int centers, int d) {
        int clusters = Math.min(centers, USUAL_CLUSTERS);
        long members = (long) points * clusters / centers;
        return load(members, d)
                + USUAL_STEPS * (rank(members, clusters, d) + transfers(clusters, d))
                + transfers(members / 2, d)
                + neighbourScan(USUAL_SCAN, d);
    }
}
