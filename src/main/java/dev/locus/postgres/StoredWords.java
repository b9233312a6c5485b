package dev.locus.postgres;

import dev.locus.datasets.FileTable;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.jobs.Failure;
import dev.locus.jobs.JobState;
import dev.locus.solver.Effort;
import dev.locus.solver.Progress;
import dev.locus.solver.StopReason;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** The stored words for an enum's constants. They are spelt out, so that renaming a constant changes nothing stored. */
record StoredWords<E extends Enum<E>>(Class<E> type, Function<E, String> words) {
    static final StoredWords<JobState> STATE = new StoredWords<>(JobState.class, state -> switch (state) {
        case PENDING -> "pending";
        case RUNNING -> "running";
        case SUCCEEDED -> "succeeded";
        case FAILED -> "failed";
        case CANCELLED -> "cancelled";
    });
    static final StoredWords<Effort> EFFORT = new StoredWords<>(Effort.class, effort -> switch (effort) {
        case DRAFT -> "draft";
        case FAST -> "fast";
        case BALANCED -> "balanced";
        case THOROUGH -> "thorough";
    });
    static final StoredWords<Scaling> SCALING = new StoredWords<>(Scaling.class, scaling -> switch (scaling) {
        case NONE -> "none";
        case STANDARDIZE -> "standardize";
    });
    static final StoredWords<Geometry> GEOMETRY = new StoredWords<>(Geometry.class, geometry -> switch (geometry) {
        case EUCLIDEAN -> "euclidean";
        case COSINE -> "cosine";
        case GEOGRAPHIC -> "geographic";
    });
    static final StoredWords<Progress.Phase> PHASE = new StoredWords<>(Progress.Phase.class, phase -> switch (phase) {
        case START -> "start";
        case SEARCH -> "search";
        case POLISH -> "polish";
        case CERTIFY -> "certify";
    });
    static final StoredWords<StopReason> STOP_REASON = new StoredWords<>(StopReason.class, reason -> switch (reason) {
        case CONVERGED -> "converged";
        case BUDGET -> "budget";
        case PROVEN -> "proven";
        case TIME_LIMIT -> "time-limit";
        case CANCELLED -> "cancelled";
    });
    static final StoredWords<Failure.Kind> FAILURE = new StoredWords<>(Failure.Kind.class, kind -> switch (kind) {
        case UNUSABLE_INPUT -> "unusable-input";
        case WORKER_LOST -> "worker-lost";
        case INTERNAL -> "internal";
        case INFEASIBLE -> "infeasible";
        case NO_SOLUTION_FOUND -> "no-solution-found";
    });
    static final StoredWords<FileTable.Role> ROLE = new StoredWords<>(FileTable.Role.class, role -> switch (role) {
        case ID -> "id";
        case NUMBER -> "number";
        case VECTOR -> "vector";
        case CATEGORY -> "category";
        case WEIGHT -> "weight";
        case KEPT -> "kept";
    });

    String word(E constant) {
        return words.apply(constant);
    }

    Optional<E> find(String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> word(constant).equals(word))
                .findFirst();
    }

    E constant(String word) {
        return find(word)
                .orElseThrow(() -> new IllegalStateException(
                        "This release does not know the stored " + type.getSimpleName() + " '" + word + "'"));
    }
}
