package dev.locus.solver.internal.squares;

import dev.locus.bound.Proof;
import dev.locus.bound.Proof.Method;
import dev.locus.geometry.Geometry;
import dev.locus.solver.Bound;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.input.PreparedInput;
import java.util.Locale;
import java.util.Optional;

/**
 * An outcome with its proof, to be reported against the cost that is computed from scratch at the end.
 *
 * @param withdrawn whether the prover's bound failed the last check
 */
record CertifiedOutcome(SearchOutcome outcome, Proof proof, Settings settings, boolean withdrawn) {
    /** Two sums of one exact optimum's cost differ by less than this share. */
    private static final double SAME_COST = 1e-11;

    /** A bound may pass a cost by this share through the rounding of that cost alone. */
    private static final double ROUNDING = 1e-9;

    /**
     * The last check: a bound above the cost of a solution that it bounds is false, and is replaced by 0. It guards
     * against a fault in a prover.
     *
     * @param centerCount of the result, whose cost is given
     */
    CertifiedOutcome checkedAgainst(double cost, int centerCount) {
        Double baseline = outcome.baselineCost();
        double bounded = Math.min(
                centerCount <= outcome.reference().maxCenters() ? cost : Double.POSITIVE_INFINITY,
                baseline == null ? Double.POSITIVE_INFINITY : baseline);
        if (proof.lowerBound() <= bounded * (1 + ROUNDING)) {
            var capped = new Proof(Math.min(proof.lowerBound(), bounded), proof.method(), proof.certificate());
            return new CertifiedOutcome(outcome, capped, settings, false);
        }
        return new CertifiedOutcome(outcome, new Proof(0, proof.method(), null), settings, true);
    }

    Bound bound(double cost, PreparedInput input) {
        boolean attained = proof.method() == Method.EXACT && Math.abs(cost - proof.lowerBound()) <= SAME_COST * cost;
        double lowerBound = attained ? cost : proof.lowerBound();
        double ratio = cost / lowerBound;
        Proof.Certificate certificate = proof.certificate();
        return new Bound(
                lowerBound,
                Double.isFinite(ratio) ? ratio : null,
                cost <= (1 + settings.epsilon()) * lowerBound,
                proof.method().name().toLowerCase(Locale.ROOT),
                certificate == null
                        ? null
                        : new Bound.Certificate(certificate.price(), input.perRow(certificate.duals())));
    }

    /** Why the ratio is not proven, and what would help. */
    Optional<String> warning(Bound bound, boolean interrupted) {
        return bound.proven()
                ? Optional.empty()
                : Optional.of("The cost is not proven to be within epsilon of the optimum. " + cause(interrupted));
    }

    private String cause(boolean interrupted) {
        if (withdrawn) {
            return "The bound that was computed lay above a known cost, so it was wrong and has been replaced by 0."
                    + " The solution is not affected.";
        }
        if (interrupted) {
            return "The job was stopped before the proof was done. The bound is valid, but may be weak.";
        }
        return switch (proof.method()) {
            case DUAL ->
                "The bound is valid, but did not get that close within the budget. Raise effort or epsilon; on evenly"
                        + " spread rows it stays about 1 % short at any effort."
                        + (settings.geometry() == Geometry.EUCLIDEAN
                                ? ""
                                : " It also stays short where a cluster covers much of the sphere.");
            case SUBSPACES, SPECTRAL ->
                "In more than 4 dimensions the bound is valid but loose, so the solution is probably much better than"
                        + " the ratio says.";
            case EXACT -> "The values are so large beside their differences that the centres had to be rounded.";
        };
    }
}
