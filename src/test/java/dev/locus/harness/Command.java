package dev.locus.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program to run from a test. */
public final class Command {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final ProcessBuilder builder;

    private Command(List<String> words) {
        builder = new ProcessBuilder(words).redirectErrorStream(true);
    }

    public static Command of(String... words) {
        return of(List.of(words));
    }

    public static Command of(List<String> words) {
        return new Command(words);
    }

    public Command in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    public Command with(String variable, String value) {
        return with(Map.of(variable, value));
    }

    public Command with(Map<String, String> variables) {
        builder.environment().putAll(variables);
        return this;
    }

    /** Starts the program and leaves it running. */
    public Running start() {
        try {
            Path log = Files.createTempFile("locus-test", ".log");
            Process process = builder.redirectOutput(log.toFile()).start();
            process.getOutputStream().close();
            return new Running(process, log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Outcome run() {
        try (var running = start()) {
            int status = running.awaitExit();
            return new Outcome(status, running.output());
        }
    }

    /** Runs the program, asserts that it succeeds, and returns what it printed. */
    public String succeed() {
        var outcome = run();
        assertThat(outcome.status())
                .as("%s printed:%n%s", builder.command(), outcome.output())
                .isZero();
        return outcome.output();
    }

    /** The exit status, and both output streams as one. */
    public record Outcome(int status, String output) {}

    /** A process that ends with the test. */
    public record Running(Process process, Path log) implements AutoCloseable {
        public String output() {
            try {
                return Files.readString(log);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** Sends SIGTERM and waits for the end. */
        public void terminate() {
            process.destroy();
            awaitExit();
        }

        /** Sends SIGKILL and waits for the end. */
        public void kill() {
            process.destroyForcibly();
            awaitExit();
        }

        int awaitExit() {
            return process.onExit()
                    .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .exitValue();
        }

        @Override
        public void close() {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            kill();
            log.toFile().delete();
        }
    }
}
