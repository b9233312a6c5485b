package dev.locus.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClaimsTest {
    private static final Caller ANN = new Caller("ann");
    private static final Caller BOB = new Caller("bob");

    private final MemoryBudget halves = new MemoryBudget(1000, new Shares(0.5));
    private final MemoryBudget whole = new MemoryBudget(1000, new Shares(1));

    @Test
    void scratchSpaceCountsInItsOwnersShare() {
        assertRefused(Reason.TOO_LARGE, () -> halves.requireCanFit(ANN, 401, 100));
        halves.lease(ANN, 100);
        Claim first = halves.claim(ANN, 300, false);
        Claim second = halves.claim(ANN, 300, false);

        assertThat(first.tryTake()).isTrue();
        assertThat(second.tryTake()).isFalse();
        assertRefused(Reason.SHARE_USED_UP, () -> halves.lease(ANN, 101));
        halves.lease(BOB, 100);
        assertThat(halves.claim(BOB, 400, false).tryTake()).isTrue();

        first.close();
        assertThat(second.tryTake()).isTrue();
    }

    @Test
    void theAnonymousCallersJobMayTakeTheWhole() {
        assertThat(halves.claimWithInput(Caller.ANONYMOUS, 800, 200, false).tryTake())
                .isTrue();
    }

    @Test
    void theOnlyCallersScratchSpaceIsOutsideItsShare() {
        halves.exemptClaimsFromShares();
        halves.requireCanFit(ANN, 800, 200);
        running(halves, ANN, 800, false);

        assertThat(halves.lease(ANN, 200).bytes()).isEqualTo(200);
        assertRefused(Reason.TOO_LARGE, () -> halves.requireCanFit(ANN, 1, 501));
    }

    @Test
    void aJobThatWasAcceptedUnderALargerShareRunsAsItsOwnersOnlyOne() {
        Claim other = running(halves, ANN, 10, false);
        Claim large = halves.claimWithInput(ANN, 700, 200, false);
        assertThat(large.tryTake()).isFalse();

        other.close();
        assertThat(large.tryTake()).isTrue();
    }

    @Test
    void jobsPassUntilTheyAreAllThatKeepsAWaitingJobOut() {
        Claim elder = running(whole, ANN, 600, false);
        Claim large = whole.claim(ANN, 950, false);
        assertThat(large.tryTake()).isFalse();
        Claim passer = running(whole, BOB, 200, false);

        elder.close();
        assertThat(large.tryTake()).isFalse();
        assertThat(whole.claim(BOB, 200, false).tryTake()).isFalse();
        Claim small = running(whole, BOB, 60, true);

        passer.close();
        assertThat(whole.claim(BOB, 60, true).tryTake()).isFalse();
        small.close();
        assertThat(large.tryTake()).isTrue();
    }

    @Test
    void aJobThatWaitsForDataToGoHoldsUpNothing() {
        whole.lease(BOB, 500);
        assertThat(whole.claimWithInput(ANN, 600, 100, false).tryTake()).isFalse();

        assertThat(whole.lease(BOB, 100).bytes()).isEqualTo(100);
        assertThat(whole.claim(BOB, 300, false).tryTake()).isTrue();
    }

    /** Each round one job ends, and newcomers ask before the large job does. */
    @Test
    void noStreamOfJobsStarvesALargeOne() {
        var random = new Random(11);
        for (int trial = 0; trial < 200; trial++) {
            var memory = new MemoryBudget(1000, new Shares(1));
            var running = new ArrayList<>(List.of(running(memory, BOB, 500, false)));
            Claim large = memory.claim(ANN, random.nextInt(501, 1001), false);
            for (int round = 0; !large.tryTake(); round++) {
                assertThat(round).as("trial %d", trial).isLessThan(60);
                if (round > 0) {
                    running.remove(0).close();
                }
                Claim newcomer =
                        memory.claim(random.nextBoolean() ? ANN : BOB, random.nextInt(50, 300), random.nextBoolean());
                if (newcomer.tryTake()) {
                    running.add(newcomer);
                } else {
                    newcomer.close();
                }
                assertThat(memory.working()).isLessThanOrEqualTo(1000);
            }
        }
    }

    @Test
    void aRequestThatIsInItsOwnWayIsRefusedForGood() {
        Lease dataset = whole.lease(ANN, 600);
        Lease copy = whole.lease(ANN, 100);
        Lease unrelated = whole.lease(BOB, 200);
        List<Lease> needed = List.of(dataset, dataset.share(), copy);

        whole.requireCanRetry(assertRefused(Reason.STORE_FULL, () -> copy.grow(300)), needed);
        unrelated.close();
        Refusal tooMuch = assertRefused(Reason.STORE_FULL, () -> copy.grow(301));
        assertRefused(Reason.TOO_LARGE, () -> whole.requireCanRetry(tooMuch, needed));
    }

    private static Claim running(MemoryBudget memory, Caller owner, long bytes, boolean small) {
        Claim claim = memory.claim(owner, bytes, small);
        assertThat(claim.tryTake()).isTrue();
        return claim;
    }

    private static Refusal assertRefused(Reason reason, Runnable request) {
        Refusal refusal = assertThatExceptionOfType(Refusal.class)
                .isThrownBy(request::run)
                .actual();
        assertThat(refusal.reason()).isEqualTo(reason);
        return refusal;
    }
}
