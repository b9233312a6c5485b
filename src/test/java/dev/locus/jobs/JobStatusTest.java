package dev.locus.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.solver.Progress;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class JobStatusTest {
    private static final Instant NOW = Instant.EPOCH;
    private static final Duration RETENTION = Duration.ofHours(1);

    @Test
    void aJobThatKeepsLosingItsWorkerFails() {
        JobStatus third = start(start(start(JobStatus.PENDING)));

        assertThat(third.isRunning(3)).isTrue();
        assertThat(start(third).state()).isEqualTo(JobState.FAILED);
        assertThat(start(third).failure().kind()).isEqualTo(Failure.Kind.WORKER_LOST);
    }

    @Test
    void beingHandedBackIsNotHeldAgainstAJob() {
        JobStatus status = JobStatus.PENDING;
        for (int attempt = 1; attempt <= 10; attempt++) {
            status = start(status).release(attempt);
        }

        assertThat(start(status).isRunning(11)).isTrue();
    }

    @Test
    void anEarlierAttemptChangesNothing() {
        JobStatus second = start(start(JobStatus.PENDING));

        assertThat(second.report(1, new Progress(Progress.Phase.POLISH, 1, 0.0, 1))
                        .release(1))
                .isEqualTo(second);
    }

    @Test
    void aCancelOutlivesTheWorkerThatNeverSawIt() {
        JobStatus cancelled = start(start(JobStatus.PENDING).cancel(NOW, RETENTION));

        assertThat(cancelled.state()).isEqualTo(JobState.CANCELLED);
        assertThat(start(cancelled).cancel(NOW.plusSeconds(1), RETENTION)).isEqualTo(cancelled);
    }

    private static JobStatus start(JobStatus status) {
        return status.start(NOW, RETENTION);
    }
}
