package dev.locus.siting.internal.assign;

import dev.locus.siting.internal.model.LoadLimits;
import java.util.Arrays;

/**
 * The limits on the loads of some centres.
 *
 * @param most of each centre; may be infinite
 * @param least of every centre
 */
@SuppressWarnings("ArrayRecordComponent")
public record Capacities(double[] most, double least) {
    int count() {
        return most.length;
    }

    /** The room that the mean centre has left, when they hold so much together. */
    public double slackOfEach(double load) {
        return (Arrays.stream(most).sum() - load) / most.length;
    }

    /** With a least load that leaves no centre more than its share of the slack, since slack that is scarce must not be wasted. */
    public Capacities filledEvenly(double load) {
        double share = Arrays.stream(most).min().orElseThrow() - Math.max(0, slackOfEach(load));
        return share > least ? new Capacities(most, share) : this;
    }

    /** By how much a load lies outside a centre's limits. Half of the tolerance is left for summing in another order. */
    double violation(int center, double load) {
        if (load > most[center] * (1 + LoadLimits.TOLERANCE / 2)) {
            return load - most[center];
        }
        return load < least * (1 - LoadLimits.TOLERANCE / 2) ? least - load : 0;
    }
}
