package dev.locus.spark.internal.command;

import java.io.IOException;
import java.util.Optional;
import org.apache.spark.SparkThrowable;

/** Tells the failures that a user can mend from those of the program. */
public final class Failures {
    private Failures() {}

    /** What to tell the user, unless the failure deserves its stack trace. */
    public static Optional<String> describe(Exception failure) {
        if (failure instanceof IllegalArgumentException) {
            return Optional.of(firstLine(failure));
        }
        if (!(failure instanceof SparkThrowable || failure instanceof IOException)) {
            return Optional.empty();
        }
        // Spark names the file at the top of the chain, and what is wrong with it at the bottom.
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String outer = firstLine(failure);
        return Optional.of(outer.contains(firstLine(root)) ? outer : outer + " The cause: " + firstLine(root));
    }

    private static String firstLine(Throwable failure) {
        String message = failure.getMessage();
        return message == null
                ? failure.toString()
                : message.lines().findFirst().orElse("");
    }
}
