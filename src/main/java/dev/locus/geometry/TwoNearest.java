package dev.locus.geometry;

/** The two nearest centres that a search in double precision has met so far. */
final class TwoNearest {
    private int nearest;
    private int second;
    private double nearestDistance;
    private double secondDistance;

    void reset() {
        set(0, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
    }

    void set(int nearest, double nearestDistance, int second, double secondDistance) {
        this.nearest = nearest;
        this.nearestDistance = nearestDistance;
        this.second = second;
        this.secondDistance = secondDistance;
    }

    void offer(int center, double distance) {
        if (distance >= secondDistance) {
            return;
        }
        if (distance < nearestDistance) {
            second = nearest;
            secondDistance = nearestDistance;
            nearest = center;
            nearestDistance = distance;
        } else {
            second = center;
            secondDistance = distance;
        }
    }

    int nearest() {
        return nearest;
    }

    /** No centre beyond this squared distance matters. */
    double reach() {
        return secondDistance;
    }

    void report(int row, NearestCenters.Listener listener) {
        listener.found(row, nearest, nearestDistance, second, secondDistance);
    }
}
