package dev.locus.web.wire;

import dev.locus.jobs.Failure;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobState;
import dev.locus.jobs.JobStatus;
import dev.locus.solver.Progress;
import dev.locus.web.problem.Problem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A job as clients see it. */
@Schema(name = "Job", description = "A job's state and progress and, at the end, its result.")
public record JobView(
        @Schema(description = "Unguessable.", example = "3f2b8c1e-7a54-4d0b-9c36-5e1f0a9d2b77")
        String id,

        @Schema(description = "`SUCCEEDED`, `FAILED` and `CANCELLED` are final.")
        JobState state,

        JobOptions request,
        @Nullable ProgressView progress,
        @Schema(description = "When the job was accepted.") Instant createdAt,

        @Schema(description = "When it began to run.") @Nullable
        Instant startedAt,

        @Schema(description = "When it reached its final state.") @Nullable
        Instant finishedAt,

        @Schema(description = "When it will be deleted. Set once it has ended.") @Nullable
        Instant expiresAt,

        @Nullable ResultView result,
        @Nullable Problem error) {

    /** How far a job has come. */
    @Schema(name = "Progress", description = "How far a job has come. Absent until it starts.")
    public record ProgressView(
            @Schema(description = "`start`, `search`, `polish` or `certify`.", example = "search")
            String phase,

            @Schema(description = "Of the whole job, from 0 to 1.", example = "0.4")
            double fraction,

            @Schema(description = "Of the best solution so far.", example = "24.0") @Nullable
            Double cost,

            @Schema(description = "Of the best solution so far.", example = "2") @Nullable
            Integer centerCount) {}

    public static JobView of(Job job, @Nullable JobResult result) {
        JobStatus status = job.status();
        Progress progress = status.progress();
        Failure failure = status.failure();
        return new JobView(
                job.id(),
                job.state(),
                JobOptions.of(job.spec()),
                progress == null
                        ? null
                        : new ProgressView(
                                Wire.name(progress.phase()),
                                progress.fraction(),
                                progress.cost(),
                                progress.centerCount()),
                job.createdAt(),
                status.startedAt(),
                status.finishedAt(),
                status.expiresAt(),
                result == null ? null : ResultView.of(result, job.spec()),
                failure == null ? null : Problem.of(failure));
    }
}
