package dev.locus.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The packaged service in a process of its own, on a free port of loopback. */
public record JarServer(Command.Running running, int port) implements AutoCloseable {
    public static final Path JAR = Path.of("target/locus.jar").toAbsolutePath();

    /** The jar with settings such as {@code locus.jobs.retention=1s}, on a JVM that favours a quick start over speed. */
    public static Command jar(String... settings) {
        var words = new ArrayList<>(
                List.of(Tools.JAVA, "-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", JAR.toString()));
        for (String setting : settings) {
            words.add("--" + setting);
        }
        return Command.of(words);
    }

    /** Returns at once, so that several can start side by side. */
    public static JarServer start(Command command) {
        int port = Tools.freePort();
        return new JarServer(
                command.with("SERVER_ADDRESS", "127.0.0.1")
                        .with("SERVER_PORT", String.valueOf(port))
                        .with("LOCUS_AUTH_API_KEYS", Http.KEY)
                        .with("LOCUS_SOLVER_WARM_UP", "false")
                        .start(),
                port);
    }

    public Http http() {
        return new Http("http://127.0.0.1:" + port);
    }

    public Http awaitReady() {
        await().atMost(Duration.ofMinutes(3)).until(() -> !running.process().isAlive() || http().isReady());
        assertThat(running.process().isAlive()).as(running::output).isTrue();
        return http();
    }

    @Override
    public void close() {
        running.close();
    }
}
