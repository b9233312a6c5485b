package dev.locus.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal.Reason;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private static final Caller ANN = new Caller("ann");
    private static final Caller BOB = new Caller("bob");

    private final MemoryBudget budget = new MemoryBudget(1000, new Shares(0.6));

    @Test
    void aRefusalSaysWhoseRoomRanOut() {
        Lease lease = budget.lease(ANN, 500);

        assertRefused(Reason.TOO_LARGE, () -> lease.grow(101));
        assertRefused(Reason.SHARE_USED_UP, () -> budget.lease(ANN, 101));
        assertRefused(Reason.STORE_FULL, () -> budget.lease(BOB, 501));
        assertRefused(Reason.TOO_LARGE, () -> budget.requireCanFit(BOB, 900, 50, 51));
        assertThat(budget.held()).isEqualTo(500);
    }

    @Test
    void theAnonymousCallerHasTheWhole() {
        budget.lease(Caller.ANONYMOUS, 1000);

        assertRefused(Reason.STORE_FULL, () -> budget.lease(Caller.ANONYMOUS, 1));
    }

    @Test
    void aGrowingUploadLeavesRoomForSmallRequests() {
        var heap = new MemoryBudget(320 << 20, new Shares(1));
        Lease upload = heap.lease(ANN, 0);

        assertRefused(Reason.TOO_LARGE, () -> IntStream.range(0, 320).forEach(piece -> upload.grow(1 << 20)));

        assertThat(heap.lease(BOB, 4 << 20).bytes()).isPositive();
    }

    @Test
    void sharedRoomIsFreedByItsLastHandle() {
        Lease first = budget.lease(ANN, 100);
        Lease second = first.share();

        first.close();
        first.close();
        assertThat(budget.held()).isEqualTo(100);
        second.close();
        assertThat(budget.held()).isZero();
    }

    @Test
    void dataNeverTakesTheRoomThatAWaitingJobNeeds() {
        Claim running = budget.claim(400);
        Claim waiting = budget.claim(700);
        assertThat(running.tryTake()).isTrue();
        assertThat(waiting.tryTake()).isFalse();

        budget.lease(ANN, 300);
        assertRefused(Reason.STORE_FULL, () -> budget.lease(BOB, 1));
        assertRefused(Reason.STORE_FULL, () -> budget.claim(701));

        running.close();
        assertThat(waiting.tryTake()).isTrue();
        waiting.close();
        assertThat(budget.working()).isZero();
        assertThat(budget.lease(BOB, 600).bytes()).isEqualTo(600);
    }

    @Test
    void aRunningJobGrowsOnlyIntoRoomThatIsFree() {
        Claim growing = budget.claim(100);
        Claim other = budget.claim(500);
        assertThat(growing.tryTake() && other.tryTake()).isTrue();

        assertThat(growing.tryGrow(501, 0, 0)).isFalse();
        assertThat(growing.wantedScratch()).isEqualTo(501);
        assertThat(budget.working()).isEqualTo(600);
        assertRefused(Reason.TOO_LARGE, () -> growing.tryGrow(900, 50, 51));

        other.close();
        assertThat(growing.tryGrow(800, 0, 70)).isTrue();
        assertThat(List.of(budget.working(), budget.held())).containsExactly(800L, 70L);
        growing.close();
        assertThat(budget.working() + budget.held()).isZero();
    }

    @Test
    void aLargerResultNeverTakesTheRoomThatAWaitingJobNeeds() {
        Claim growing = budget.claim(200);
        assertThat(growing.tryTake()).isTrue();
        assertThat(budget.claim(900).tryTake()).isFalse();

        assertRefused(Reason.STORE_FULL, () -> growing.tryGrow(300, 0, 101));
        assertThat(growing.tryGrow(300, 0, 100)).isTrue();
    }

    @Test
    void aClaimThatCoversTheInputCoversTheResultUntilItIsStored() {
        Claim claim = budget.claimWithInput(ANN, 300, 200, false);
        assertThat(claim.tryTake()).isTrue();

        claim.releaseScratch(50);

        assertThat(budget.working()).isEqualTo(250);
    }

    private static void assertRefused(Reason reason, ThrowingCallable request) {
        assertThatThrownBy(request)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }
}
