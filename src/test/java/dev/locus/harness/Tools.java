package dev.locus.harness;

import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;

/** What this machine has to offer a test. */
public final class Tools {
    /** The JDK that runs the tests. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static String python;

    private Tools() {}

    /** Finds a program on PATH or among those that .ci/run installs. Without it a test is skipped, but fails in CI. */
    public static String require(String program) {
        return Stream.concat(
                        Stream.of(".ci/node_modules/.bin", "/usr/sbin"),
                        Stream.of(System.getenv("PATH").split(File.pathSeparator)))
                .map(folder -> Path.of(folder, program).toAbsolutePath())
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElseGet(() -> {
                    String message = "This test needs " + program + ", which .ci/run installs";
                    if (System.getenv("CI") == null) {
                        skip(message);
                    }
                    return fail(message);
                });
    }

    /** The system's NumPy is out of sight of another Python that comes first on PATH. */
    public static synchronized String pythonWithNumPy() {
        if (python == null) {
            Optional<String> found = Stream.of("/usr/bin/python3", require("python3"))
                    .filter(program -> Files.isExecutable(Path.of(program)))
                    .filter(program ->
                            Command.of(program, "-c", "import numpy").run().status() == 0)
                    .findFirst();
            if (found.isEmpty()) {
                skip("This test needs NumPy, which .ci/run installs");
            }
            python = found.orElseThrow();
        }
        return python;
    }

    /** Skips the test. Maven does not show the reason, so it is printed. */
    public static void skip(String reason) {
        System.out.println("Skipped: " + reason);
        abort(reason);
    }

    public static boolean hasDocker() {
        return DockerClientFactory.instance().isDockerAvailable();
    }

    public static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
