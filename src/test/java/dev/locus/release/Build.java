package dev.locus.release;

import dev.locus.harness.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Locus as it is in this tree or in a release's jar.
 *
 * @param classes the folder of its classes and resources
 * @param server a server of its own, with the default settings and {@link Http#KEY}
 */
record Build(Path classes, ClassLoader loader, Http server) {
    List<Class<?>> types() {
        return typesIn(classes, loader);
    }

    static List<Class<?>> typesIn(Path classes, ClassLoader loader) {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString())
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    // What Spring generates for the jar.
                    .filter(name -> !name.contains("__"))
                    .<Class<?>>map(
                            name -> load(name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."), loader))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Class<?> type(String name) {
        return load(name, loader);
    }

    private static Class<?> load(String name, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(name + " is gone", e);
        }
    }
}
