package dev.locus.search.internal.squares;

import dev.locus.geometry.Kernels;
import java.util.Arrays;

/**
 * By how much each point's own centre leads the runner-up, less the drift of the centres since. As in Hamerly's method, a
 * point is looked at again only when its lead is used up.
 */
final class Leads {
    /**
     * A centre seldom moves straight at a point, so a lead is charged this times the drift over the root of the
     * dimensions. That is an estimate and no bound, which is why a descent ends with a look at every point.
     */
    private static final double DRIFT_SHARE = 2;

    private final int[] labels;
    private final double[] leads;
    private final int d;

    /** How much of a lead the last pass may have used up, by cluster. */
    private final double[] drifts;

    Leads(int[] labels, int clusters, int d) {
        this.labels = labels;
        this.leads = new double[labels.length];
        this.drifts = new double[clusters];
        this.d = d;
    }

    /** Puts every point in doubt. */
    void clear() {
        Arrays.fill(leads, 0);
    }

    void set(int row, double lead) {
        leads[row] = lead;
    }

    /** Notes how far the centres have moved, for the next pass to charge. */
    void drifted(double[] before, double[] after) {
        double squares = 0;
        for (int cluster = 0; cluster < drifts.length; cluster++) {
            drifts[cluster] = Kernels.squaredDistance(before, cluster * d, after, cluster * d, d);
            squares += drifts[cluster];
        }
        double usual = Math.sqrt(squares / drifts.length);
        for (int cluster = 0; cluster < drifts.length; cluster++) {
            drifts[cluster] = DRIFT_SHARE / Math.sqrt(d) * (Math.sqrt(drifts[cluster]) + usual);
        }
    }

    /** Takes the drift that was last noted off every lead. */
    void charge() {
        charge(0, leads.length);
    }

    void charge(int from, int to) {
        for (int row = from; row < to; row++) {
            leads[row] -= drifts[labels[row]];
        }
    }

    boolean isDoubtful(int row) {
        return !(leads[row] > 0);
    }

    /** Appends the doubtful points among {@code from..to} to a list, and returns its new length. */
    int listDoubtful(int from, int to, int[] doubtful, int listed) {
        int count = listed;
        for (int row = from; row < to; row++) {
            if (isDoubtful(row)) {
                doubtful[count++] = row;
            }
        }
        return count;
    }
}
