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
 * so the directives are added while it runs. Some stay, and keep the engine's compilations short.
 *
 * <p>A listed method that becomes hot meanwhile keeps C1's code, though C2 may still inline it later. So nothing is
 * listed that jobs or readers spend their time in, such as lists, strings or regular expressions.
 */
final class CompilerFocus implements AutoCloseable {
    private static final List<String> START_UP_CODE = List.of(
            "*WarmUp.*",
            "org/springframework/*.*",
            "org/yaml/*.*",
            // Loading classes, reflecting on them, and linking lambdas.
            "java/lang/Class.*",
            "java/lang/ClassLoader.*",
            "java/lang/PublicMethods*.*",
            "java/lang/reflect/*.*",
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
            "jdk/internal/jimage/*.*",
            "jdk/internal/loader/*.*",
            "jdk/internal/module/*.*",
            "jdk/internal/reflect/*.*",
            "jdk/proxy*.*",
            "sun/invoke/*.*",
            "sun/net/*.*",
            "sun/reflect/*.*",
            "sun/util/locale/*.*");

    /** Writing the classes of lambdas, which first requests still do. C2 takes long over it, and it is soon cold. */
    private static final List<String> CLASS_WRITERS = List.of(
            "java/lang/invoke/InnerClassLambdaMetafactory*.*",
            "java/lang/invoke/InvokerBytecodeGenerator*.*",
            "java/lang/invoke/TypeConvertingMethodAdapter.*",
            "jdk/internal/classfile/*.*",
            "jdk/internal/org/objectweb/*.*");

    /** A compiled kernel inlines all of this, which runs on its own only until then. */
    private static final List<String> VECTOR_API = List.of("jdk/incubator/vector/*.*", "jdk/internal/vm/vector/*.*");

    /** With the start's many kinds of keys inlined, these are compiled again and again. Callers still inline them. */
    private static final List<String> HASH_TABLES = List.of(
            "java/util/HashMap*.*", "java/util/HashSet.*", "java/util/LinkedHash*.*", "java/util/WeakHashMap*.*");

    /**
     * Steps that are long beside a call, so none is made for each row. Inlined, they make a move of the search one
     * method that takes C2 a second, and as long again whenever a job takes a new branch in it.
     */
    static final List<String> LONG_STEPS = List.of(
            "dev/locus/geometry/Sites.load",
            "dev/locus/geometry/Tile.load",
            "dev/locus/geometry/Tile.rank",
            "dev/locus/search/internal/loop/Group.apply",
            "dev/locus/search/internal/loop/Group.nearest",
            "dev/locus/search/internal/loop/Group.survey",
            "dev/locus/search/internal/loop/MoveEvaluator.descend",
            "dev/locus/search/internal/loop/MovePicker.*",
            "dev/locus/search/internal/loop/ThresholdWalk.*",
            "dev/locus/search/internal/squares/SquaresFormulation.drawMember",
            "dev/locus/search/internal/squares/MeanRegion.add",
            "dev/locus/search/internal/squares/MeanRegion.coarseStep",
            "dev/locus/search/internal/squares/MeanRegion.fineStep",
            "dev/locus/search/internal/squares/MeanRegion.load",
            "java/util/stream/AbstractPipeline.evaluate*");

    /** The first that matches applies. The last keeps Spring from coming back in through the JDK's callbacks. */
    private static final List<String> WHILE_STARTING = List.of(
            exclude(START_UP_CODE),
            exclude(VECTOR_API),
            neverInline(HASH_TABLES, List.of("*.*")),
            exclude(CLASS_WRITERS),
            neverInline(List.of("java/*.*"), List.of("org/springframework/*.*")));

    /** Beneath the others, which is why those name the class writers too. */
    static final List<String> FOR_GOOD =
            List.of(exclude(CLASS_WRITERS), neverInline(List.of("dev/locus/search/*.*"), LONG_STEPS));

    /** On a thread of its own, as the JVM's management beans take a while to load. */
    private final CompletableFuture<String> answer =
            CompletableFuture.supplyAsync(CompilerFocus::add, task -> new Thread(task, "locus-compiler-focus").start());

    /** Returns once the JVM has answered, and tells whether it follows the directives. */
    boolean isInForce() {
        return answer.join().startsWith((WHILE_STARTING.size() + FOR_GOOD.size()) + " compiler directives added");
    }

    /** Takes back the directives for the start, and leaves those that the user gave. */
    @Override
    public void close() {
        if (isInForce()) {
            WHILE_STARTING.forEach(directive -> command("compilerDirectivesRemove"));
        } else {
            LoggerFactory.getLogger(CompilerFocus.class)
                    .info("The start was slower than it can be, as the compiler took no directives: {}", answer.join());
        }
    }

    private static String add() {
        try {
            Path file = Files.createTempFile("locus-compiler-", ".json");
            try {
                Files.writeString(
                        file, "[" + String.join(",", WHILE_STARTING) + "," + String.join(",", FOR_GOOD) + "]");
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

    private static String exclude(List<String> methods) {
        return "{match: %s, c2: {Exclude: true}}".formatted(array("", methods));
    }

    private static String neverInline(List<String> callers, List<String> callees) {
        return "{match: %s, c2: {inline: %s}}".formatted(array("", callers), array("-", callees));
    }

    private static String array(String sign, List<String> patterns) {
        return patterns.stream().map(sign::concat).collect(Collectors.joining("\", \"", "[\"", "\"]"));
    }
}
