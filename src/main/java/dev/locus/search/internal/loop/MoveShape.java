package dev.locus.search.internal.loop;

/**
 * What the moves of one search look like. Those that are tried in {@link Lanes} keep to fewer clusters, so that fewer of
 * them clash.
 *
 * @param swapSize the most centres that a move closes, and the most that it opens
 * @param minRegion with {@code maxRegion}, how many centres around each end of a move are solved again
 * @param localShare the share of swaps whose ends are neighbours
 */
record MoveShape(int swapSize, int minRegion, int maxRegion, double localShare) {
    /** A larger swap would no longer be local, and would be no better than a restart. */
    static final int MAX_SWAP = 16;

    static final int MAX_REGION = 16;

    private static final int MIN_REGION = 7;
    private static final double LOCAL_SHARE = 0.5;
    private static final double LOCAL_SHARE_IN_LANES = 0.7;

    /** In lanes, a region holds at most one in so many centres. */
    private static final int REGIONS_SIDE_BY_SIDE = 8;

    /** A lower limit would leave out direct neighbours, even in the plane. */
    private static final int NARROWEST_MAX_REGION = 10;

    static MoveShape of(Schedule schedule, int centers) {
        int swapSize = Math.min(schedule.swapSize(), MAX_SWAP);
        if (!schedule.inLanes()) {
            return new MoveShape(swapSize, MIN_REGION, MAX_REGION, LOCAL_SHARE);
        }
        int maxRegion = Math.max(NARROWEST_MAX_REGION, Math.min(MAX_REGION, centers / REGIONS_SIDE_BY_SIDE));
        return new MoveShape(swapSize, Math.min(MIN_REGION, maxRegion / 2), maxRegion, LOCAL_SHARE_IN_LANES);
    }
}
