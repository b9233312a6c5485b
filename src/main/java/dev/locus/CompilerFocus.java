package dev.locus;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;

/**
 * Keeps the optimising compiler, C2, away from the code that only starts the service, with the directives of JEP 165.
 * Left alone it spends most of the start on that code, and the engine waits in its queue. A jar cannot carry JVM flags,
 * so the directives are added while it runs.
 *
 * <p>A listed method that becomes hot meanwhile keeps C1's code, though C2 may still inline it later. So nothing is
 * listed that jobs or readers spend their time in, such as lists, strings or regular expressions.
 */
final class CompilerFocus implements AutoCloseable {
    private static final List<String> START_UP_CODE = List.of(
            "org/springframework/*.*",
            "org/yaml/*.*",
            "org/hibernate/*.*",
            // Loading classes, reflecting on them, and linking lambdas.
            "java/lang/Class.*",
            "java/lang/ClassLoader.*",
            "java/lang/PublicMethods*.*",
            "java/lang/reflect/*.*",
            "java/lang/invoke/InvokerBytecodeGenerator.*",
            "java/lang/invoke/LambdaForm.*",
            "java/lang/invoke/LambdaForm$Name.*",
            "java/lang/invoke/MemberName*.*",
            "java/lang/invoke/MethodHandle.*",
            "java/lang/invoke/MethodHandles*.*",
            "java/lang/invoke/MethodType*.*",
            "java/net/URL*.*",
            "java/security/CodeSource.*",
            "java/security/SecureClassLoader*.*",
            "java/util/Locale*.*",
            "java/util/Properties*.*",
            "java/util/concurrent/ConcurrentHashMap*.*",
            "java/util/jar/*.*",
            "java/util/zip/ZipFile*.*",
            "jdk/internal/classfile/*.*",
            "jdk/internal/jimage/*.*",
            "jdk/internal/loader/*.*",
            "jdk/internal/module/*.*",
            "jdk/internal/org/objectweb/*.*",
            "jdk/internal/reflect/*.*",
            "jdk/proxy*.*",
            "sun/invoke/*.*",
            "sun/net/*.*",
            "sun/reflect/*.*",
            "sun/util/locale/*.*");

    /** A compiled kernel inlines all of this, which runs on its own only until then. */
    private static final List<String> VECTOR_API = List.of("jdk/incubator/vector/*.*", "jdk/internal/vm/vector/*.*");

    /** The first that matches applies. The last keeps Spring from coming back in through the JDK's callbacks. */
    private static final List<String> DIRECTIVES = List.of(
            "{match: %s, c2: {Exclude: true}}".formatted(array(START_UP_CODE)),
            "{match: %s, c2: {Exclude: true}}".formatted(array(VECTOR_API)),
            "{match: \"java/*.*\", c2: {inline: \"-org/springframework/*.*\"}}");

    /** On a thread of its own, as the JVM's management beans take a while to load. */
    private final CompletableFuture<String> answer =
            CompletableFuture.supplyAsync(CompilerFocus::add, task -> new Thread(task, "locus-compiler-focus").start());

    /** Returns once the JVM has answered, and tells whether it follows the directives. */
    boolean isInForce() {
        return answer.join().startsWith(DIRECTIVES.size() + " compiler directives added");
    }

    /** Takes the directives back, and leaves those that the user gave. */
    @Override
    public void close() {
        if (isInForce()) {
            DIRECTIVES.forEach(directive -> command("compilerDirectivesRemove"));
        } else {
            LoggerFactory.getLogger(CompilerFocus.class)
                    .info("The start was slower than it can be, as the compiler took no directives: {}", answer.join());
        }
    }

    private static String add() {
        try {
            Path file = Files.createTempFile("locus-compiler-", ".json");
            try {
                Files.writeString(file, "[" + String.join(",", DIRECTIVES) + "]");
                return command("compilerDirectivesAdd", '"' + file.toString() + '"');
            } finally {
                Files.delete(file);
            }
        } catch (IOException noFile) {
            return noFile.toString();
        }
    }

    /** Returns what {@code jcmd} would print, or why this JVM has no such command. */
    static String command(String name, String... arguments) {
        boolean bare = arguments.length == 0;
        try {
            return String.valueOf(ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            name,
                            bare ? null : new Object[] {arguments},
                            bare ? null : new String[] {String[].class.getName()}));
        } catch (JMException | JMRuntimeException refused) {
            return refused.toString();
        }
    }

    private static String array(List<String> patterns) {
        return patterns.stream().collect(Collectors.joining("\", \"", "[\"", "\"]"));
    }
}
