package dev.locus.web;

import dev.locus.jobs.Job;
import dev.locus.jobs.JobService;
import dev.locus.jobs.JobState;
import dev.locus.jobs.internal.options.ValueType;
import dev.locus.web.openapi.Tags;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.wire.JobPage;
import dev.locus.web.wire.JobView;
import dev.locus.web.wire.ListOptions;
import dev.locus.web.wire.QueryOptions;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Follows, lists and ends jobs. */
@RestController
@RequestMapping(Api.JOBS)
@Tag(name = Tags.JOBS)
class JobController {
    /** A cancel takes hold well within this, so its answer normally has the final state and the solution. */
    private static final Duration CANCEL_WAIT = Duration.ofSeconds(10);

    private final JobService jobs;
    private final JobAnswers answers;

    JobController(JobService jobs, JobAnswers answers) {
        this.jobs = jobs;
        this.answers = answers;
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a job", description = "Its state and progress and, at the end, its result or error.")
    @ApiResponse(
            responseCode = "200",
            description = "The job, even if it failed.",
            content = @Content(schema = @Schema(implementation = JobView.class)))
    Object getJob(
            Call call,
            @PathVariable String id,
            @Parameter(description = JobAnswers.PREFER_DESCRIPTION, example = "wait=30")
                    @RequestHeader(name = JobAnswers.PREFER, required = false)
                    @Nullable
                    String prefer) {
        return answers.after(JobAnswers.preferredWait(prefer), call.job(jobs, id), ResponseEntity.ok());
    }

    @GetMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List jobs", description = "The caller's jobs, newest first and without their results.")
    @QueryOptions(ListOptions.class)
    @ApiResponse(responseCode = "200", description = "A page of jobs.")
    JobPage listJobs(Call call) {
        RequestFields query = RequestFields.ofQuery(call.request()).withoutEmpty();
        JobState state = query.read("state", ValueType.choice(JobState.class, JobState::name))
                .orElse(null);
        int limit =
                query.read("limit", ValueType.integer(1, ListOptions.MAX_LIMIT)).orElse(ListOptions.DEFAULT_LIMIT);
        Job.Position after = query.read(
                        "cursor", "the nextCursor of an earlier page", value -> JobListCursors.decode(value.text()))
                .orElse(null);
        query.requireValid();
        List<Job> found = jobs.list(call.caller(), state, after, limit + 1);
        return new JobPage(
                found.stream().limit(limit).map(job -> JobView.of(job, null)).toList(),
                found.size() > limit
                        ? JobListCursors.encode(found.get(limit - 1).position())
                        : null);
    }

    @PostMapping("/{id}/cancel")
    @Operation(
            summary = "Cancel a job",
            description =
                    "A running job stops and keeps its best solution so far. A job that has ended stays as it is.")
    @ApiResponse(
            responseCode = "200",
            description = "The job, once it has stopped.",
            content = @Content(schema = @Schema(implementation = JobView.class)))
    Object cancelJob(Call call, @PathVariable String id) {
        Job job = jobs.cancel(call.job(jobs, id)).orElseThrow(() -> ProblemException.notFound("job"));
        return answers.after(CANCEL_WAIT, job, ResponseEntity.ok());
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a job", description = "Stops it if need be, and frees all that it holds.")
    @ApiResponse(responseCode = "204", description = "The job is gone.")
    void deleteJob(Call call, @PathVariable String id) {
        jobs.delete(call.job(jobs, id));
    }
}
