package dev.locus.release;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The facts of all releases so far about one {@link Surface}. */
record Released(Set<Fact> facts) {
    /** These two begin a fact about a range, which may widen. */
    static final String MINIMUM = "minimum ";

    static final String MAXIMUM = "maximum ";

    static Released read(Path list) throws IOException {
        return new Released(Files.readAllLines(list).stream().map(Fact::parse).collect(toSet()));
    }

    void write(Path list) throws IOException {
        Files.writeString(
                list,
                String.join("", facts.stream().sorted().map(fact -> fact + "\n").toList()));
    }

    /** What a user of a release would trip over in a build with these facts. */
    List<String> breaksIn(Set<Fact> build) {
        Set<String> subjects = facts.stream().map(Fact::subject).collect(toSet());
        Stream<String> gone = facts.stream()
                .filter(fact -> !fact.isDemand() && !holds(fact, build))
                .map(fact -> "gone or changed: " + fact);
        Stream<String> demanded = build.stream()
                .filter(fact -> fact.isDemand() && subjects.contains(fact.subject()) && !facts.contains(fact))
                .map(fact -> "new: " + fact);
        return Stream.concat(gone, demanded).sorted().toList();
    }

    /** Refuses a release that breaks an earlier one, since its new demands would pass for released ones afterwards. */
    Released plus(Set<Fact> release) {
        List<String> breaks = breaksIn(release);
        if (!breaks.isEmpty()) {
            throw new IllegalArgumentException("This release breaks an earlier one:\n" + String.join("\n", breaks));
        }
        return new Released(Stream.concat(facts.stream(), release.stream()).collect(toSet()));
    }

    private static boolean holds(Fact fact, Set<Fact> build) {
        if (fact.text().startsWith(MINIMUM)) {
            return limits(fact, MINIMUM, build).allMatch(limit -> limit.compareTo(limit(fact, MINIMUM)) <= 0);
        }
        if (fact.text().startsWith(MAXIMUM)) {
            return limits(fact, MAXIMUM, build).allMatch(limit -> limit.compareTo(limit(fact, MAXIMUM)) >= 0);
        }
        return build.contains(fact);
    }

    private static Stream<BigDecimal> limits(Fact released, String side, Set<Fact> build) {
        return build.stream()
                .filter(fact ->
                        fact.subject().equals(released.subject()) && fact.text().startsWith(side))
                .map(fact -> limit(fact, side));
    }

    private static BigDecimal limit(Fact fact, String side) {
        return new BigDecimal(fact.text().substring(side.length()));
    }
}
