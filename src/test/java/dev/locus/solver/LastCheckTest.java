package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.bound.Proof;
import dev.locus.geometry.Samples;
import dev.locus.search.Objective;
import dev.locus.search.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever a prover claims, no bound is reported above a cost that it bounds. */
class LastCheckTest {
    private static final Solution SOLUTION = new Solution(Samples.line(0, 9), new int[] {0, 1}, 4, true);
    private static final Settings SETTINGS = Request.kMeans(2).settings();

    private static Certified claim(Answer answer, double lowerBound) {
        return new Certified(answer, new Proof(lowerBound, Proof.Method.EXACT, null), SETTINGS, false);
    }

    @Test
    void aFalseBoundIsWithdrawnWithAWarning() {
        Certified checked = claim(Answer.of(SOLUTION, Objective.capped(2)), 9.9).checkedAgainst(4, 2);
        Bound bound = checked.bound(4, new Input(Samples.line(0, 9), SETTINGS));
        assertThat(bound).isEqualTo(new Bound(0, null, false, "exact", null));
        assertThat(checked.warning(bound, false)).get().asString().contains("replaced by 0");
    }

    @Test
    void roundingAloneOnlyLowersItToTheCost() {
        Certified checked =
                claim(Answer.of(SOLUTION, Objective.capped(2)), 4 + 1e-12).checkedAgainst(4, 2);
        assertThat(checked.proof().lowerBound()).isEqualTo(4);
    }

    @Test
    void aBicriteriaBoundIsHeldToTheCostWithKCentres() {
        var answer = new Answer(SOLUTION, Objective.capped(2), Objective.capped(1), 10.0, last -> List.of(), List.of());
        assertThat(claim(answer, 9.9).checkedAgainst(4, 2).proof().lowerBound()).isEqualTo(9.9);
        assertThat(claim(answer, 10.1).checkedAgainst(4, 2).proof().lowerBound())
                .isZero();
    }
}
