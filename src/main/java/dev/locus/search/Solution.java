package dev.locus.search;

import dev.locus.geometry.Points;

/**
 * A partition of a problem's points, with a centre for each part. No free centre is empty.
 *
 * @param centers the fixed ones first
 * @param labels not always the nearest centres, unless the solution is settled
 * @param sse of the points to the centres that they are labelled with
 * @param settled whether the search that made it had stopped finding improvements
 */
@SuppressWarnings("ArrayRecordComponent")
public record Solution(Points centers, int[] labels, double sse, boolean settled) {
    public int size() {
        return centers.size();
    }

    Solution settledIf(boolean condition) {
        return new Solution(centers, labels, sse, settled && condition);
    }
}
