package dev.locus.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.harness.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Runs the checker in examples, on files that it writes into the folder. */
record CheckScript(Path folder) {
    private static final Pattern BOUND = Pattern.compile("^Valid: no solution.*? costs less than (\\S+)\\. ");

    /** Writes a further file, for an option to name. */
    CheckScript with(String file, String content) throws IOException {
        Files.writeString(folder.resolve(file), content);
        return this;
    }

    /** The options are separated by spaces, and may be null. */
    Command.Outcome run(String data, String job, String certificate, String options) throws IOException {
        Files.writeString(folder.resolve("data.csv"), data);
        Files.writeString(folder.resolve("job.json"), job);
        Files.writeString(folder.resolve("certificate.json"), certificate);
        String script =
                Path.of("examples/check_certificate.py").toAbsolutePath().toString();
        var words =
                new ArrayList<>(List.of(Tools.pythonWithNumPy(), script, "data.csv", "job.json", "certificate.json"));
        if (options != null) {
            words.addAll(List.of(options.split(" ", -1)));
        }
        return Command.of(words).in(folder).run();
    }

    /** The bound that the checker printed. Fails unless it accepted the job. */
    static double boundOf(Command.Outcome outcome) {
        var printed = BOUND.matcher(outcome.output());
        if (outcome.status() != 0 || !printed.find()) {
            throw new AssertionError("Not accepted: " + outcome);
        }
        return Double.parseDouble(printed.group(1));
    }

    static void assertRefused(Command.Outcome outcome, String complaint) {
        assertThat(outcome.output())
                .startsWith("NOT VALID: ")
                .contains(complaint)
                .hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(1);
    }
}
