package dev.locus.web;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobService;
import dev.locus.jobs.JobState;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.wire.JobView;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.async.DeferredResult;

/** Answers with a job, at once or when it has ended. */
@Component
final class JobAnswers {
    static final String PREFER = "Prefer";
    static final String PREFER_DESCRIPTION =
            "`wait=N` holds the answer until the job ends or N seconds pass, 60 at most. The status stays the same.";

    private static final int MAX_WAIT_SECONDS = 60;
    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?(\\d+)\"?\\s*(?:$|[,;])");

    private final JobService jobs;

    JobAnswers(JobService jobs) {
        this.jobs = jobs;
    }

    /** RFC 7240 has a server ignore a preference that it cannot make sense of. */
    static Duration preferredWait(@Nullable String prefer) {
        Matcher wait = WAIT.matcher(prefer == null ? "" : prefer);
        return wait.find()
                ? Duration.ofSeconds((long) Math.min(MAX_WAIT_SECONDS, Double.parseDouble(wait.group(1))))
                : Duration.ZERO;
    }

    /**
     * Returns the response if it is there already, or else its future, for which the request gives up its thread. A
     * future takes a second pass through the filters, which an ordinary poll is spared.
     */
    Object after(Duration wait, Job job, ResponseEntity.BodyBuilder response) {
        CompletableFuture<Optional<Job>> latest = jobs.await(job, wait);
        return latest.isDone() ? with(latest.join(), response) : latest.thenApply(then -> with(then, response));
    }

    private ResponseEntity<JobView> with(Optional<Job> latest, ResponseEntity.BodyBuilder response) {
        Job job = latest.orElseThrow(() -> ProblemException.notFound("job"));
        if (!job.state().isFinal()) {
            response.header(HttpHeaders.RETRY_AFTER, "1");
        }
        JobResult result = jobs.result(job).orElse(null);
        if (result == null && job.state() == JobState.SUCCEEDED) {
            // It was deleted between the two look-ups.
            throw ProblemException.notFound("job");
        }
        return response.contentType(MediaType.APPLICATION_JSON).body(JobView.of(job, result));
    }
}
