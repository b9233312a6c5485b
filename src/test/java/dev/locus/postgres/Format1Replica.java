package dev.locus.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;

/** What a replica of format 1 does to the database: its statements, and the words that it can read. It never changes. */
record Format1Replica(JdbcTemplate sql) {
    private static final Map<String, List<String>> WORDS = Map.of(
            "algorithm", List.of("kmeans", "bicriteria-kmeans", "sos-fl", "choose-k"),
            "effort", List.of("fast", "balanced", "thorough"),
            "scaling", List.of("none", "standardize"),
            "geometry", List.of("euclidean", "cosine", "geographic"),
            "state", List.of("pending", "running", "succeeded", "failed", "cancelled"),
            "progress_phase", List.of("start", "search", "polish", "certify"),
            "failure_kind", List.of("unusable-input", "worker-lost", "internal"));

    /** The ids of all jobs. Like the release, it fails at a word that it does not know. */
    List<String> list() {
        return sql.query("select * from job", (row, number) -> {
            for (var column : WORDS.entrySet()) {
                String word = row.getString(column.getKey());
                assertThat(word == null || column.getValue().contains(word))
                        .as(word)
                        .isTrue();
            }
            return row.getString("id");
        });
    }

    /** The ids of the jobs that it could ever pick. */
    List<String> queued() {
        return sql.queryForList(
                "select task_instance from queue_small union select task_instance from queue_large", String.class);
    }

    /** The versions of the parts that it reads for a job's result. It knows version 1. */
    List<Integer> resultVersions(String id) {
        return sql.queryForList("""
                select get_byte(bytes, 0) from job_chunk
                where parent_id = ? and position = 0 and part in ('result', 'assignment', 'certificate')""", Integer.class, id);
    }

    /** Accepts a job for {@code kmeans} with the seed 7, on the input of another job. */
    String accept(String likeId, int k) {
        String id = UUID.randomUUID().toString();
        sql.update("""
                insert into job (id, owner, created_at, content_id, row_count, dimensions, input_bytes, working_bytes,
                    stored_bytes, algorithm, k, epsilon, certify, effort, swap_size, seed, scaling, geometry,
                    time_limit_nanos, state, attempt, lost_workers, cancel_requested)
                select ?, owner, now(), content_id, row_count, dimensions, input_bytes, working_bytes, stored_bytes,
                    'kmeans', ?, 0.05, false, 'fast', 1, 7, 'none', 'euclidean', 60000000000, 'pending', 0, 0, false
                from job where id = ?""", id, k, likeId);
        sql.update("""
                insert into job_chunk select ?, part, position, bytes from job_chunk
                where parent_id = ? and part = 'given-centers'""", id, likeId);
        sql.update("""
                insert into queue_small (task_name, task_instance, execution_time, picked, version)
                values ('job', ?, 'epoch', false, 1)""", id);
        return id;
    }

    void delete(String id) {
        assertThat(sql.update("delete from job where id = ?", id)).isOne();
    }
}
