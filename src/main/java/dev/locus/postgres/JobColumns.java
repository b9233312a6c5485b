package dev.locus.postgres;

import dev.locus.admission.Caller;
import dev.locus.jobs.Failure;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobStatus;
import dev.locus.solver.Progress;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Job}, or its status, as columns of the table {@code job}; and the way back. */
final class JobColumns {
    /** Named one by one, because a prepared {@code select *} fails when a migration adds a column. */
    static final String SELECT = """
            select id, owner, created_at, idempotency_key, fingerprint, row_count, dimensions, input_bytes,
                working_bytes, state, attempt, lost_workers, cancel_requested, progress_phase, progress_fraction,
                progress_cost, progress_centers, started_at, finished_at, expires_at, failure_kind, failure_detail,
                failure, settings, %s
            from job left join job_document on job_id = id""".formatted(Format1Settings.COLUMNS);

    private final List<String> names = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();

    private JobColumns() {}

    static JobColumns of(Job job) {

        Job.Idempotency idempotency = job.idempotency();
        JobColumns columns = of(job.status())
                .with("id", job.id())
                .with("owner", job.owner().id())
                .with("created_at", job.createdAt())
                .with("idempotency_key", idempotency == null ? null : idempotency.key())
                .with("fingerprint", idempotency == null ? null : idempotency.fingerprint())
                .with("row_count", job.size().rows())
                .with("dimensions", job.size().dimensions())
                .with("input_bytes", job.size().inputBytes())
                .with("working_bytes", job.size().workingBytes());
        Format1Settings.write(job.spec(), columns);
        return columns;
    }

    static JobColumns of(JobStatus status) {
        Progress progress = status.progress();
        Failure failure = status.failure();
        return new JobColumns()
                .with("state", StoredWords.STATE.word(status.state()))
                .with("attempt", status.attempt())
                .with("lost_workers", status.lostWorkers())
                .with("cancel_requested", status.cancelRequested())
                .with("progress_phase", progress == null ? null : StoredWords.PHASE.word(progress.phase()))
                .with("progress_fraction", progress == null ? null : progress.fraction())
                .with("progress_cost", progress == null ? null : progress.cost())
                .with("progress_centers", progress == null ? null : progress.centerCount())
                .with("started_at", status.startedAt())
                .with("finished_at", status.finishedAt())
                .with("expires_at", status.expiresAt())
                .with(
                        "failure_kind",
                        failure == null ? null : StoredWords.FAILURE.word(StoredFailure.format1Kind(failure)))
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
                readSettings(row).spec(),
                new Job.Size(
                        row.getInt("row_count"),
                        row.getInt("dimensions"),
                        row.getLong("input_bytes"),
                        row.getLong("working_bytes")),
                key == null ? null : new Job.Idempotency(key, row.getString("fingerprint")),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                readStatus(row));
    }

    static StoredSettings readSettings(ResultSet row) throws SQLException {
        return StoredSettings.read(row.getString("settings"), Format1Settings.read(row));
    }

    private static JobStatus readStatus(ResultSet row) throws SQLException {

        return new JobStatus(
                StoredWords.STATE.constant(row.getString("state")),
                row.getInt("attempt"),
                row.getInt("lost_workers"),
                row.getBoolean("cancel_requested"),
                readProgress(row),
                readTime(row, "started_at"),
                readTime(row, "finished_at"),
                readTime(row, "expires_at"),
                StoredFailure.read(row));
    }

    private static @Nullable Progress readProgress(ResultSet row) throws SQLException {
        String phase = row.getString("progress_phase");
        return phase == null
                ? null
                : new Progress(
                        StoredWords.PHASE.constant(phase),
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
