package dev.locus.solver.internal.squares;

import dev.locus.bound.Proof;
import dev.locus.geometry.Geometry;
import dev.locus.solver.Effort;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.result.CheckedBound;

/** An outcome with its proof, to be reported against the cost that is computed from scratch at the end. */
record CertifiedOutcome(SearchOutcome outcome, Proof proof, Settings settings) {
    /** The result has the given cost and number of centres. With more than the proof is about, it may cost less. */
    CheckedBound check(double cost, int centerCount, PreparedInput input) {
        Double baseline = outcome.baselineCost();
        double bounded = Math.min(
                centerCount <= outcome.reference().maxCenters() ? cost : Double.POSITIVE_INFINITY,
                baseline == null ? Double.POSITIVE_INFINITY : baseline);
        return CheckedBound.of(
                proof,
                cost,
                bounded,
                settings.epsilon(),
                input.weightedRows(),
                input.rows().size());
    }

    /** Why the method falls short when it runs to its end. */
    String shortfall() {
        return switch (proof.method()) {
            case DUAL ->
                "The bound is valid, but did not get that close within the budget. Raise effort or epsilon; on evenly"
                        + " spread rows it stays about 1 % short at any effort."
                        + (settings.geometry() == Geometry.EUCLIDEAN
                                ? ""
                                : " It also stays short where a cluster covers much of the sphere.");
            case SUBSPACES, SPECTRAL ->
                "With so many clusters in more than 4 dimensions the bound is valid but loose, so the solution is probably much better than the ratio says.";
            case SEMIDEFINITE ->
                "The bound is valid. In more than 4 dimensions it is usually the bound that falls short, and not the solution."
                        + (settings.effort() == Effort.THOROUGH ? "" : " A higher effort proves more.");
            case EXACT -> "The values are so large beside their differences that the centres had to be rounded.";
        };
    }
}
