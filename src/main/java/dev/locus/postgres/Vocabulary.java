package dev.locus.postgres;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.jobs.Failure;
import dev.locus.jobs.JobState;
import dev.locus.solver.Effort;
import dev.locus.solver.Progress;
import dev.locus.solver.StopReason;
import java.util.Arrays;
import java.util.function.Function;

/** The stored words for an enum's constants. They are spelt out, so that renaming a constant changes nothing stored. */
record Vocabulary<E extends Enum<E>>(Class<E> type, Function<E, String> words) {
    static final Vocabulary<JobState> STATE = new Vocabulary<>(JobState.class, state -> switch (state) {
        case PENDING -> "pending";
        case RUNNING -> "running";
        case SUCCEEDED -> "succeeded";
        case FAILED -> "failed";
        case CANCELLED -> "cancelled";
    });
    static final Vocabulary<Effort> EFFORT = new Vocabulary<>(Effort.class, effort -> switch (effort) {
        case FAST -> "fast";
        case BALANCED -> "balanced";
        case THOROUGH -> "thorough";
    });
    static final Vocabulary<Scaling> SCALING = new Vocabulary<>(Scaling.class, scaling -> switch (scaling) {
        case NONE -> "none";
        case STANDARDIZE -> "standardize";
    });
    static final Vocabulary<Geometry> GEOMETRY = new Vocabulary<>(Geometry.class, geometry -> switch (geometry) {
        case EUCLIDEAN -> "euclidean";
        case COSINE -> "cosine";
        case GEOGRAPHIC -> "geographic";
    });
    static final Vocabulary<Progress.Phase> PHASE = new Vocabulary<>(Progress.Phase.class, phase -> switch (phase) {
        case START -> "start";
        case SEARCH -> "search";
        case POLISH -> "polish";
        case CERTIFY -> "certify";
    });
    static final Vocabulary<StopReason> STOP_REASON = new Vocabulary<>(StopReason.class, reason -> switch (reason) {
        case CONVERGED -> "converged";
        case BUDGET -> "budget";
        case PROVEN -> "proven";
        case TIME_LIMIT -> "time-limit";
        case CANCELLED -> "cancelled";
    });
    static final Vocabulary<Failure.Kind> FAILURE = new Vocabulary<>(Failure.Kind.class, kind -> switch (kind) {
        case UNUSABLE_INPUT -> "unusable-input";
        case WORKER_LOST -> "worker-lost";
        case INTERNAL -> "internal";
    });

    String word(E constant) {
        return words.apply(constant);
    }

    E constant(String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> word(constant).equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "This release does not know the stored " + type.getSimpleName() + " '" + word + "'"));
    }
}
