package dev.locus.solver;

import dev.locus.geometry.Points;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where centres may stand, and what an assignment must keep to. All numbers are finite and not negative, unless said
 * otherwise. {@link Goal.Bicriteria} and {@link Goal.ChooseK} take none of this.
 *
 * @param centersOnRows whether every free centre stands on an input row of its own
 * @param loads what each row takes of a capacity; null for its weight
 * @param capacity the most load of a centre; infinite for no limit
 * @param minLoad the least load of a centre
 * @param maxDistance no row lies farther from its centre; not squared, in scaled units or great-circle kilometres, and
 *     infinite for no limit
 */
@SuppressWarnings("ArrayRecordComponent")
public record Siting(
        boolean centersOnRows,
        @Nullable Candidates candidates,
        double @Nullable [] loads,
        double capacity,
        double minLoad,
        double maxDistance) {

    /** Centres stand anywhere, and every row goes to the nearest. */
    public static final Siting NONE =
            new Siting(false, null, null, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);

    /** Whether it rules out any solution. Loads alone do not. */
    public boolean constrains() {
        return centersOnRows || candidates != null || limitsLoads() || maxDistance < Double.POSITIVE_INFINITY;
    }

    /** Whether a row's centre may differ from its nearest. */
    public boolean limitsLoads() {
        return minLoad > 0 || hasCapacities();
    }

    public boolean hasCapacities() {
        return capacity < Double.POSITIVE_INFINITY
                || (candidates != null && Arrays.stream(candidates.capacities()).anyMatch(Double::isFinite));
    }

    public double load(Points rows, int row) {
        return loads == null ? rows.weight(row) : loads[row];
    }
}
