package dev.locus.geometry;

import java.util.Arrays;

/**
 * Holds the findings for some wide rows back until the doubtful ones are settled. Those are multiplied once more,
 * together, and only the few centres that come close are then measured in double precision.
 */
final class DoubtReview implements NearestCenters.Listener, CenterScan.DoubtListener {
    private final int[] rows;
    private final TwoNearest[] findings;
    private final int[] doubtfulRows;
    private final TwoNearest[] doubtfulFindings;
    private final float[] reaches;
    private int count;
    private int doubts;

    DoubtReview(int capacity) {
        rows = new int[capacity];
        findings = new TwoNearest[capacity];
        doubtfulRows = new int[capacity];
        doubtfulFindings = new TwoNearest[capacity];
        reaches = new float[capacity];
    }

    @Override
    public void found(int row, int nearest, double nearestDistance, int second, double secondDistance) {
        add(row).set(nearest, nearestDistance, second, secondDistance);
    }

    @Override
    public void doubted(int row, float reach) {
        doubtfulRows[doubts] = row;
        doubtfulFindings[doubts] = add(row);
        reaches[doubts++] = reach;
    }

    private TwoNearest add(int row) {
        var finding = new TwoNearest();
        finding.reset();
        rows[count] = row;
        findings[count++] = finding;
        return finding;
    }

    void settle(Tile tile, Frame frame, Sites sites, Points points, Points centers) {
        for (int from = 0; from < doubts; from += tile.batch()) {
            int first = from;
            int to = Math.min(doubts, from + tile.batch());
            tile.load(frame, points, doubtfulRows, from, to);
            tile.forEachWithin(
                    sites,
                    Arrays.copyOfRange(reaches, from, to),
                    (point, site, rough) -> doubtfulFindings[first + point].offer(
                            site, points.squaredDistance(doubtfulRows[first + point], centers, site)));
        }
    }

    /** Reports on all rows, in the order in which they came. */
    void replay(NearestCenters.Listener listener) {
        for (int i = 0; i < count; i++) {
            findings[i].report(rows[i], listener);
        }
    }
}
