package dev.locus.postgres;

import dev.locus.jobs.Failure;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A failure in the database. The columns of {@code job} hold its detail, and the nearest kind that format 1 knows. What
 * they cannot say is in a document: {@code {"kind": "infeasible", "field": "capacity", "row": 3, "line": 4, "id": "a"}}.
 */
final class StoredFailure {
    private static final JsonMapper JSON = JsonMapper.shared();

    private StoredFailure() {}

    static Failure.Kind format1Kind(Failure failure) {
        return switch (failure.kind()) {
            case UNUSABLE_INPUT, WORKER_LOST, INTERNAL -> failure.kind();
            case INFEASIBLE, NO_SOLUTION_FOUND -> Failure.Kind.UNUSABLE_INPUT;
        };
    }

    /** Nothing if the columns say it all. */
    static Optional<String> document(Failure failure) {
        if (failure.equals(new Failure(format1Kind(failure), failure.detail()))) {
            return Optional.empty();
        }
        ObjectNode document = JSON.createObjectNode()
                .put("kind", StoredWords.FAILURE.word(failure.kind()))
                .put("field", failure.field());
        Failure.Row row = failure.row();
        if (row != null) {
            // PostgreSQL refuses NUL in jsonb, even as an escape.
            document.put("row", row.number())
                    .put("line", row.line())
                    .put("id", row.id() == null ? null : row.id().replace('\0', '\uFFFD'));
        }
        return Optional.of(document.toString());
    }

    static @Nullable Failure read(ResultSet job) throws SQLException {
        String word = job.getString("failure_kind");
        if (word == null) {
            return null;
        }
        JsonNode document = JSON.readTree(Objects.requireNonNullElse(job.getString("failure"), "{}"));
        Failure.Row row = document.has("row")
                ? new Failure.Row(
                        document.path("row").asInt(),
                        document.hasNonNull("line")
                                ? (Integer) document.path("line").asInt()
                                : null,
                        text(document, "id"))
                : null;
        return new Failure(
                StoredWords.FAILURE
                        .find(document.path("kind").asString(""))
                        .orElseGet(() -> StoredWords.FAILURE.constant(word)),
                job.getString("failure_detail"),
                text(document, "field"),
                row);
    }

    private static @Nullable String text(JsonNode document, String name) {
        return document.hasNonNull(name) ? document.path(name).asString() : null;
    }
}
