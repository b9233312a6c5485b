package dev.locus.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.LocusApplication;
import dev.locus.harness.Http;
import dev.locus.web.Server;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds this tree to everything that a release has offered. When it fails, mend the code and leave the list alone. */
class ReleasedSurfaceTest {
    private static Server server;
    private static Build build;

    @BeforeAll
    static void start() throws URISyntaxException {
        server = new Server("server.address=127.0.0.1", "locus.auth.api-keys=" + Http.KEY);
        Class<?> main = LocusApplication.class;
        build = new Build(
                Path.of(main.getProtectionDomain().getCodeSource().getLocation().toURI()),
                main.getClassLoader(),
                new Http("http://127.0.0.1:" + server.client().port()));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource
    void keepsWhatWasReleased(Surface surface) throws IOException {
        Released released = Released.read(surface.list());
        assertThat(released.facts()).isNotEmpty();
        List<String> breaks = released.breaksIn(surface.of(build));
        assertThat(breaks)
                .withFailMessage("This breaks users of a release (%s):%n%s", surface.list(), String.join("\n", breaks))
                .isEmpty();
    }
}
