package dev.locus.bound.internal.ascent;

/** Tells when the estimates of successive rounds have stopped rising. */
final class Trend {
    /** A rise of less than this share of the blur is no progress. */
    private static final double PROGRESS = 0.03;

    private static final int IDLE_ROUNDS = 4;

    /** An estimate further below the best than this share of the blur is in a swing, and will likely come back. */
    private static final double SWING = 0.25;

    /** So a round in a swing counts as only this much of an idle one. */
    private static final double SWINGING_ROUND = 0.2;

    private double best = Double.NEGATIVE_INFINITY;
    private double idleRounds;

    void add(double estimate, double blur) {
        if (estimate > best + PROGRESS * blur) {
            best = estimate;
            idleRounds = 0;
        } else {
            idleRounds += best - estimate > SWING * blur ? SWINGING_ROUND : 1;
        }
    }

    boolean isFlat() {
        return idleRounds >= IDLE_ROUNDS;
    }

    double best() {
        return best;
    }
}
