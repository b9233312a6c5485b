package dev.locus.solver;

import dev.locus.geometry.Points;
import java.util.Arrays;

/**
 * The only places where free centres may stand, each used at most once. Each array has an entry for each point.
 *
 * @param points in the input's units
 * @param costs of opening; {@link #UNSET} for the goal's {@code facilityCost}, which is 0 under a k
 * @param capacities {@link #UNSET} for {@link Siting#capacity}
 * @param open whether the site exists already: always used, free of cost, and counted in k
 */
@SuppressWarnings("ArrayRecordComponent")
public record Candidates(Points points, double[] costs, double[] capacities, boolean[] open) {
    /** A cost or a capacity that a candidate does not state. Test for it with {@link Double#isNaN}. */
    public static final double UNSET = Double.NaN;

    public Candidates {
        if (costs.length != points.size() || capacities.length != points.size() || open.length != points.size()) {
            throw new IllegalArgumentException(
                    "Each array must have an entry for each of the " + points.size() + " points");
        }
    }

    /** Places that state nothing else. */
    public static Candidates at(Points points) {
        var unset = new double[points.size()];
        Arrays.fill(unset, UNSET);
        return new Candidates(points, unset, unset.clone(), new boolean[points.size()]);
    }

    public int size() {
        return points.size();
    }

    /** The heap that the arrays take. */
    public long bytes() {
        return points.bytes() + (2L * Double.BYTES + 1) * size();
    }
}
