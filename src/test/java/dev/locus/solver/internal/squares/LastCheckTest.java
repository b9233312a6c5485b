package dev.locus.solver.internal.squares;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.bound.Proof;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Scaling;
import dev.locus.search.Objective;
import dev.locus.search.Solution;
import dev.locus.solver.Bound;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.result.CheckedBound;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever a prover claims, no bound is reported above a cost that it bounds. */
class LastCheckTest {
    private static final Solution SOLUTION = new Solution(Samples.line(0, 9), new int[] {0, 1}, 4, true);
    private static final Settings SETTINGS = new Settings(
            new Goal.KMeans(2), 0.05, true, Effort.FAST, 1, 0, Scaling.NONE, Geometry.EUCLIDEAN, null, null);

    /** The result costs 4, with two centres. */
    private static CheckedBound claim(SearchOutcome outcome, double lowerBound) {
        return new CertifiedOutcome(outcome, new Proof(lowerBound, Proof.Method.DUAL, null), SETTINGS)
                .check(4, 2, PreparedInput.checked(Samples.line(0, 9), SETTINGS));
    }

    @Test
    void aFalseBoundIsWithdrawnWithAWarning() {
        CheckedBound checked = claim(SearchOutcome.of(SOLUTION, Objective.capped(2)), 9.9);
        assertThat(checked.bound()).isEqualTo(new Bound(0, null, false, "dual", null));
        assertThat(checked.warning(false, "")).get().asString().contains("replaced by 0");
    }

    @Test
    void roundingAloneOnlyLowersItToTheCost() {
        assertThat(claim(SearchOutcome.of(SOLUTION, Objective.capped(2)), 4 + 1e-12)
                        .bound()
                        .lowerBound())
                .isEqualTo(4);
    }

    @Test
    void aBicriteriaBoundIsHeldToTheCostWithKCentres() {
        var outcome = new SearchOutcome(
                SOLUTION, Objective.capped(2), Objective.capped(1), 10.0, last -> List.of(), List.of());
        assertThat(claim(outcome, 9.9).bound().lowerBound()).isEqualTo(9.9);
        assertThat(claim(outcome, 10.1).bound().lowerBound()).isZero();
    }
}
