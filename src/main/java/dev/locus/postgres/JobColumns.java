package dev.locus.postgres;

import dev.locus.admission.Caller;
import dev.locus.jobs.Failure;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobSpec;
import dev.locus.jobs.JobStatus;
import dev.locus.solver.Goal;
import dev.locus.solver.Progress;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Job}, or its status, as columns of the table {@code job}; and the way back. */
final class JobColumns {
    private final List<String> names = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();

    private JobColumns() {}

    static JobColumns of(Job job) {
        JobSpec spec = job.spec();
        Job.Idempotency idempotency = job.idempotency();
        return of(job.status())
                .with("id", job.id())
                .with("owner", job.owner().id())
                .with("created_at", job.createdAt())
                .with("idempotency_key", idempotency == null ? null : idempotency.key())
                .with("fingerprint", idempotency == null ? null : idempotency.fingerprint())
                .with("row_count", job.size().rows())
                .with("dimensions", job.size().dimensions())
                .with("input_bytes", job.size().inputBytes())
                .with("working_bytes", job.size().workingBytes())
                .withGoal(spec.goal())
                .with("epsilon", spec.epsilon())
                .with("certify", spec.certify())
                .with("effort", Vocabulary.EFFORT.word(spec.effort()))
                .with("swap_size", spec.swapSize())
                .with("seed", spec.seed())
                .with("scaling", Vocabulary.SCALING.word(spec.scaling()))
                .with("geometry", Vocabulary.GEOMETRY.word(spec.geometry()))
                .with("time_limit_nanos", spec.timeLimit().toNanos())
                .with("dataset_id", spec.datasetId());
    }

    static JobColumns of(JobStatus status) {
        Progress progress = status.progress();
        Failure failure = status.failure();
        return new JobColumns()
                .with("state", Vocabulary.STATE.word(status.state()))
                .with("attempt", status.attempt())
                .with("lost_workers", status.lostWorkers())
                .with("cancel_requested", status.cancelRequested())
                .with("progress_phase", progress == null ? null : Vocabulary.PHASE.word(progress.phase()))
                .with("progress_fraction", progress == null ? null : progress.fraction())
                .with("progress_cost", progress == null ? null : progress.cost())
                .with("progress_centers", progress == null ? null : progress.centerCount())
                .with("started_at", status.startedAt())
                .with("finished_at", status.finishedAt())
                .with("expires_at", status.expiresAt())
                .with("failure_kind", failure == null ? null : Vocabulary.FAILURE.word(failure.kind()))
                .with("failure_detail", failure == null ? null : failure.detail());
    }

    JobColumns with(String name, @Nullable Object value) {
        names.add(name);
        values.add(value);
        return this;
    }

    void insert(Database database) {
        database.sql("insert into job " + nameList() + " values " + placeholders(), values.toArray())
                .update();
    }

    void update(Database database, String id) {
        database.sql("update job set " + nameList() + " = " + placeholders() + " where id = ?", values.toArray())
                .param(id)
                .update();
    }

    static Job read(ResultSet row) throws SQLException {
        String key = row.getString("idempotency_key");
        return new Job(
                row.getString("id"),
                new Caller(row.getString("owner")),
                readSpec(row),
                new Job.Size(
                        row.getInt("row_count"),
                        row.getInt("dimensions"),
                        row.getLong("input_bytes"),
                        row.getLong("working_bytes")),
                key == null ? null : new Job.Idempotency(key, row.getString("fingerprint")),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                readStatus(row));
    }

    private JobColumns withGoal(Goal goal) {
        if (goal instanceof Goal.KMeans kMeans) {
            return with("algorithm", "kmeans").with("k", kMeans.k());
        }
        if (goal instanceof Goal.Bicriteria bicriteria) {
            return with("algorithm", "bicriteria-kmeans").with("k", bicriteria.k());
        }
        if (goal instanceof Goal.FacilityLocation location) {
            return with("algorithm", "sos-fl").with("facility_cost", location.facilityCost());
        }
        var range = (Goal.ChooseK) goal;
        return with("algorithm", "choose-k").with("k_min", range.kMin()).with("k_max", range.kMax());
    }

    private static Goal readGoal(ResultSet row) throws SQLException {
        String algorithm = row.getString("algorithm");
        return switch (algorithm) {
            case "kmeans" -> new Goal.KMeans(row.getInt("k"));
            case "bicriteria-kmeans" -> new Goal.Bicriteria(row.getInt("k"));
            case "sos-fl" -> new Goal.FacilityLocation(row.getDouble("facility_cost"));
            case "choose-k" -> new Goal.ChooseK(row.getInt("k_min"), row.getInt("k_max"));
            default ->
                throw new IllegalStateException("This release does not know the stored algorithm '" + algorithm + "'");
        };
    }

    private static JobSpec readSpec(ResultSet row) throws SQLException {
        return new JobSpec(
                readGoal(row),
                row.getDouble("epsilon"),
                row.getBoolean("certify"),
                Vocabulary.EFFORT.constant(row.getString("effort")),
                row.getInt("swap_size"),
                row.getLong("seed"),
                Vocabulary.SCALING.constant(row.getString("scaling")),
                Vocabulary.GEOMETRY.constant(row.getString("geometry")),
                Duration.ofNanos(row.getLong("time_limit_nanos")),
                row.getString("dataset_id"));
    }

    private static JobStatus readStatus(ResultSet row) throws SQLException {
        String failure = row.getString("failure_kind");
        return new JobStatus(
                Vocabulary.STATE.constant(row.getString("state")),
                row.getInt("attempt"),
                row.getInt("lost_workers"),
                row.getBoolean("cancel_requested"),
                readProgress(row),
                readTime(row, "started_at"),
                readTime(row, "finished_at"),
                readTime(row, "expires_at"),
                failure == null
                        ? null
                        : new Failure(Vocabulary.FAILURE.constant(failure), row.getString("failure_detail")));
    }

    private static @Nullable Progress readProgress(ResultSet row) throws SQLException {
        String phase = row.getString("progress_phase");
        return phase == null
                ? null
                : new Progress(
                        Vocabulary.PHASE.constant(phase),
                        row.getDouble("progress_fraction"),
                        row.getObject("progress_cost", Double.class),
                        row.getObject("progress_centers", Integer.class));
    }

    private static @Nullable Instant readTime(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    private String nameList() {
        return "(" + String.join(", ", names) + ")";
    }

    private String placeholders() {
        return "(" + String.join(", ", Collections.nCopies(names.size(), "?")) + ")";
    }
}
