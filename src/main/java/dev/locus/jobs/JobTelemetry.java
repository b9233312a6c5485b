package dev.locus.jobs;

import dev.locus.admission.Caller;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.stereotype.Component;

/** Writes the start and the end of jobs to the log and the metrics. */
@Component
final class JobTelemetry {
    /** The key of the job's id in log records. */
    static final String JOB_ID = "jobId";

    private static final Logger LOG = LoggerFactory.getLogger(JobTelemetry.class);
    private static final Duration[] BUCKETS = {
        Duration.ofMillis(10),
        Duration.ofMillis(100),
        Duration.ofSeconds(1),
        Duration.ofSeconds(10),
        Duration.ofMinutes(1),
        Duration.ofMinutes(10)
    };

    private final MeterRegistry meters;

    JobTelemetry(MeterRegistry meters) {
        this.meters = meters;
    }

    /** Lets a job that kills its process be found. A small one will not, and the line would slow it noticeably. */
    void started(Job job) {
        (job.isSmall() ? LOG.atDebug() : LOG.atInfo())
                .addKeyValue("algorithm", algorithm(job))
                .addKeyValue("rows", job.size().rows())
                .addKeyValue("dimensions", job.size().dimensions())
                .addKeyValue("attempt", job.status().attempt())
                .log("Job started");
    }

    void ended(Job job) {
        if (job.owner().equals(Caller.WARM_UP)) {
            return;
        }
        JobStatus status = job.status();
        Duration waited =
                between(job.createdAt(), status.startedAt() == null ? status.finishedAt() : status.startedAt());
        Duration ran = between(status.startedAt(), status.finishedAt());
        if (status.startedAt() != null) {
            timer("locus.jobs.wait", "Time from submission to start", job).record(waited);
            timer("locus.jobs.run", "Time from start to end", job).record(ran);
        }
        Counter.builder("locus.jobs.finished")
                .description("Jobs that reached a final state")
                .tag("algorithm", algorithm(job))
                .tag("outcome", job.state().name().toLowerCase(Locale.ROOT))
                .register(meters)
                .increment();
        try (var unused = MDC.putCloseable(JOB_ID, job.id())) {
            LOG.atInfo()
                    .addKeyValue("state", job.state())
                    .addKeyValue("algorithm", algorithm(job))
                    .addKeyValue("caller", job.owner().id())
                    .addKeyValue("waitMillis", waited.toMillis())
                    .addKeyValue("runMillis", ran.toMillis())
                    .log("Job ended");
        }
    }

    private Timer timer(String name, String description, Job job) {
        return Timer.builder(name)
                .description(description)
                .tag("algorithm", algorithm(job))
                .serviceLevelObjectives(BUCKETS)
                .register(meters);
    }

    private static String algorithm(Job job) {
        return Algorithm.of(job.spec().goal()).label();
    }

    private static Duration between(@Nullable Instant from, @Nullable Instant to) {
        return from == null || to == null ? Duration.ZERO : Duration.between(from, to);
    }
}
