package dev.locus.web;

import dev.locus.admission.Refusal;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobService;
import dev.locus.jobs.JobState;
import dev.locus.jobs.StoreUnavailableException;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.wire.JobView;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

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
        return latest.isDone()
                ? answer(job, latest.join(), response)
                : latest.thenApply(then -> answer(job, then, response));
    }

    private ResponseEntity<JobView> answer(Job before, Optional<Job> latest, ResponseEntity.BodyBuilder response) {
        JobView view;
        try {
            view = viewOf(latest.orElseThrow(() -> ProblemException.notFound("job")));
        } catch (StoreUnavailableException | Refusal notNow) {
            if (before.state().isFinal()) {
                throw notNow;
            }
            // An error would make the client of an accepted job submit it again.
            view = JobView.of(before, null);
        }
        if (!view.state().isFinal()) {
            response.header(HttpHeaders.RETRY_AFTER, "1");
        }
        return response.contentType(MediaType.APPLICATION_JSON).body(view);
    }

    private JobView viewOf(Job job) {
        JobResult result = jobs.result(job).orElse(null);
        if (result == null && job.state() == JobState.SUCCEEDED) {
            // It was deleted between the two look-ups.
            throw ProblemException.notFound("job");
        }
        return JobView.of(job, result);
    }
}
