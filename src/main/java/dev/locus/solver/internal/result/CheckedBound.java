package dev.locus.solver.internal.result;

import dev.locus.bound.BlockCertificate;
import dev.locus.bound.Proof;
import dev.locus.solver.Bound;
import dev.locus.solver.StopReason;
import java.util.Locale;
import java.util.Optional;

/**
 * A proof after the last check: a bound above the cost of a solution that it bounds is false, and is replaced by 0. This
 * guards against a fault in a prover.
 *
 * @param withdrawn whether the prover's bound failed the check
 */
public record CheckedBound(Bound bound, boolean withdrawn) {
    /** Two sums of one exact optimum's cost differ by less than this share. */
    private static final double SAME_COST = 1e-11;

    /** A bound may pass a cost by this share through the rounding of that cost alone. */
    private static final double ROUNDING = 1e-9;

    /**
     * Checks a proof and reports it.
     *
     * @param cost of the result, computed from scratch
     * @param bounded the least known cost of a solution to the problem that the proof is about
     * @param rowOfPoint the number of each of the proof's points among the rows
     */
    public static CheckedBound of(
            Proof proof, double cost, double bounded, double epsilon, int[] rowOfPoint, int rows) {
        boolean withdrawn = !(proof.lowerBound() <= bounded * (1 + ROUNDING));
        double lowerBound = withdrawn ? 0 : Math.min(proof.lowerBound(), bounded);
        if (proof.method() == Proof.Method.EXACT && Math.abs(cost - lowerBound) <= SAME_COST * cost) {
            lowerBound = cost;
        }
        double ratio = cost / lowerBound;
        Proof.Certificate certificate = withdrawn ? null : proof.certificate();
        BlockCertificate blocks = withdrawn ? null : proof.blocks();
        return new CheckedBound(
                new Bound(
                        lowerBound,
                        Double.isFinite(ratio) ? ratio : null,
                        cost <= (1 + epsilon) * lowerBound,
                        proof.method().name().toLowerCase(Locale.ROOT),
                        certificate == null
                                ? null
                                : new Bound.Certificate(
                                        certificate.price(), perRow(certificate.duals(), rowOfPoint, rows)),
                        blocks == null ? null : blocks.renumbered(point -> rowOfPoint[point])),
                withdrawn);
    }

    /** A row that is no point of the proof gets 0. */
    private static double[] perRow(double[] perPoint, int[] rowOfPoint, int rows) {
        if (perPoint.length == rows) {
            return perPoint;
        }
        var values = new double[rows];
        for (int point = 0; point < perPoint.length; point++) {
            values[rowOfPoint[point]] = perPoint[point];
        }
        return values;
    }

    /**
     * Why the ratio is not proven, and what would help.
     *
     * @param usualCause why the method falls short when it runs to its end
     */
    public Optional<String> warning(boolean interrupted, String usualCause) {
        String cause = withdrawn
                ? "The bound that was computed lay above a known cost, so it was wrong and has been replaced by 0. The solution is not affected."
                : interrupted
                        ? "The job was stopped before the proof was done. The bound is valid, but may be weak."
                        : usualCause;
        return bound.proven()
                ? Optional.empty()
                : Optional.of("The cost is not proven to be within epsilon of the optimum. " + cause);
    }

    public StopReason stopReason() {
        return bound.proven() ? StopReason.PROVEN : StopReason.BUDGET;
    }
}
