package dev.locus.web;

import dev.locus.jobs.Job;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a list of jobs, as text. It stays valid when the job there is deleted. */
final class JobListCursors {
    private static final Pattern FORM =
            Pattern.compile("(\\d{1,17})_(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})");

    private JobListCursors() {}

    static String encode(Job.Position position) {
        return ChronoUnit.MICROS.between(Instant.EPOCH, position.createdAt()) + "_" + position.id();
    }

    static Optional<Job.Position> decode(String cursor) {
        return Optional.of(FORM.matcher(cursor))
                .filter(Matcher::matches)
                .map(parts -> new Job.Position(
                        Instant.EPOCH.plus(Long.parseLong(parts.group(1)), ChronoUnit.MICROS), parts.group(2)));
    }
}
