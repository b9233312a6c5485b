package dev.locus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.harness.Tools;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A generated Java client, compiled together with a program that uses it. */
record JavaClient(String classPath) {
    static JavaClient compile(Path generated, String program) throws IOException {
        var entries = new ArrayList<>(files(Path.of("target/tools/java-client"), ".jar"));
        entries.add(generated.toString());
        String classPath = String.join(File.pathSeparator, entries);
        var arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-cp", classPath, "-d", generated.toString()));
        arguments.addAll(files(generated.resolve("src/main"), ".java"));
        arguments.add(program);
        var messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as("%s", messages).isZero();
        return new JavaClient(classPath);
    }

    Command run(String... words) {
        return Command.of(Stream.concat(Stream.of(Tools.JAVA, "-cp", classPath), Stream.of(words))
                .toList());
    }

    private static List<String> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.map(Path::toString)
                    .filter(path -> path.endsWith(suffix))
                    .toList();
        }
    }
}
