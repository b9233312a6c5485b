package dev.locus.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.harness.JarServer;
import dev.locus.harness.Tools;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Adds a release to the lists, and drops no line. Its name keeps it out of the ordinary test run:
 *
 * <pre>./mvnw test -Dtest=RecordRelease -Drelease.jar=target/locus.jar</pre>
 */
class RecordRelease {
    private static final String CLASSES = "/BOOT-INF/classes/";

    @Test
    void addsTheJarToTheLists() throws IOException {
        Path jar = Path.of(System.getProperty("release.jar", "")).toAbsolutePath();
        assertThat(jar).as("the jar named by -Drelease.jar").isRegularFile();
        URL[] classPath = {URI.create("jar:" + jar.toUri() + "!" + CLASSES).toURL()};

        var lists = new EnumMap<Surface, Released>(Surface.class);
        try (var server = JarServer.start(Command.of(Tools.JAVA, "-Xmx512m", "-jar", jar.toString()));
                var files = FileSystems.newFileSystem(jar);
                var loader = new URLClassLoader(classPath, new LibrariesOnly())) {
            var release = new Build(files.getPath(CLASSES), loader, server.awaitReady());
            for (Surface surface : Surface.values()) {
                Released earlier =
                        Files.exists(surface.list()) ? Released.read(surface.list()) : new Released(Set.of());
                lists.put(surface, earlier.plus(surface.of(release)));
            }
        }
        for (Surface surface : Surface.values()) {
            lists.get(surface).write(surface.list());
        }
    }

    /** Hides this tree's classes, so that the release's are loaded. */
    private static final class LibrariesOnly extends ClassLoader {
        LibrariesOnly() {
            super(RecordRelease.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("dev.locus.")) {
                throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
        }
    }
}
