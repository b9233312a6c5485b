package dev.locus.release;

import java.util.Comparator;

/**
 * One line of a list: something that holds for a type, a route, a field, a metric or a setting.
 *
 * <p>Most facts are promises, which break when they go. A fact that begins with {@value #DEMANDS} asks something of the
 * user, such as a required field, and so breaks when it comes.
 */
record Fact(String subject, String text) implements Comparable<Fact> {
    static final String DEMANDS = "demands ";

    private static final String SEPARATOR = " | ";

    static Fact demand(String subject, String text) {
        return new Fact(subject, DEMANDS + text);
    }

    static Fact parse(String line) {
        int separator = line.indexOf(SEPARATOR);
        if (separator < 0) {
            throw new IllegalArgumentException("Expected 'subject | fact', not '" + line + "'");
        }
        return new Fact(line.substring(0, separator), line.substring(separator + SEPARATOR.length()));
    }

    boolean isDemand() {
        return text.startsWith(DEMANDS);
    }

    @Override
    public int compareTo(Fact other) {
        return Comparator.comparing(Fact::subject).thenComparing(Fact::text).compare(this, other);
    }

    @Override
    public String toString() {
        return subject + SEPARATOR + text;
    }
}
