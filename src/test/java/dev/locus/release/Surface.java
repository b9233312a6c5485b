package dev.locus.release;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** The parts of Locus that users build on. Each has a list of what was released. */
enum Surface {
    JAVA,
    OPENAPI,
    ANSWERS,
    PROBLEMS,
    METRICS,
    SETTINGS;

    Path list() {
        return Path.of("src/test/resources/release", name().toLowerCase(Locale.ROOT) + ".txt");
    }

    Set<Fact> of(Build build) {
        return switch (this) {
            case JAVA -> JavaFacts.of(build.types());
            case OPENAPI -> OpenApiFacts.of(build.server().get("/v3/api-docs").json(200));
            case ANSWERS -> AnswerFacts.of(build.server());
            case PROBLEMS -> OperatorFacts.problems(build);
            case METRICS -> OperatorFacts.metrics(build.server());
            case SETTINGS -> SettingFacts.of(build);
        };
    }
}
