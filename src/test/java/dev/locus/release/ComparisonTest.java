package dev.locus.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** The guards themselves: each edit of a small API is either a break that they name, or an addition that passes. */
class ComparisonTest {
    private static final String SOURCE = """
            import java.util.*;
            public class Api {
                public enum Speed { SLOW, FAST }
                public record Range(int from, int to) {}
                public interface Task { void run(); default int size() { return 0; } }
                public sealed interface Goal { record Some() implements Goal {} }
                public abstract static class Base { protected abstract void step(); }
                public static class Box<T extends Number> implements Cloneable {
                    public int count;
                    public Box(long size) {}
                    public List<String> names(int... rows) { return null; }
                    protected void hook() {}
                    void hidden() {}
                }
            }""";

    private static final String DOCUMENT = """
            {paths: {'/jobs': {post: {operationId: 'create',
               parameters: [{in: 'query', name: 'k', schema: {type: 'integer', minimum: 1, maximum: 64, default: 2}}],
               requestBody: {content: {json: {schema: {$ref: '#/components/schemas/Ask'}}}},
               responses: {'202': {content: {json: {schema: {$ref: '#/components/schemas/Job'}}}}}}}},
             components: {schemas: {
               Ask: {required: ['goal'], properties: {goal: {type: 'string', enum: ['a', 'b']}, seed: {type: 'integer'}}},
               Job: {required: ['cost'], properties: {cost: {type: 'number'}, sizes: {type: 'array', items: {type: 'integer', format: 'int32'}}}}}}}""";

    @TempDir
    static Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class Api | class Api | is a public class
            SLOW, FAST | SLOW | constant FAST
            int from, int to | int to, int from | has from before to
            int to) {} | int to, int step) {} | public new(int, int)
            int to) {} | int end) { public int to() { return end; } } | component int to
            void run(); | void run(); void stop(); | demands stop()
            interface Task | interface Task extends AutoCloseable | demands close()
            default int size() { return 0; } | int size(); | demands size()
            void step(); | void step(); protected abstract void skip(); | demands skip()
            Some() implements Goal {} | Some() {} record Other() implements Goal {} | extends dev.locus.sample.Api$Goal
            implements Cloneable | '' | extends Cloneable
            T extends Number | T extends Integer | <T extends Number>
            static class Box | static final class Box | can be extended
            static class Box | abstract static class Box | is concrete
            static class Box | class Box | is a public static class
            public int count; | public final int count = 0; | lets assign count
            public int count; | public long count; | public int count
            Box(long size) | Box(int size) | new(long)
            List<String> | List<Object> | List<String> names
            int... rows | int[] rows | names(int...)
            rows) { | rows) throws Exception { | names(int...)
            public List | protected List | public List<String> names
            public List | public static List | public List<String> names
            protected void hook | void hook | protected void hook()
            protected void hook | protected final void hook | lets override hook()
            SLOW, FAST | SLOW, STEADY, FAST |
            int to) {} | int to, int step) { public Range(int a, int b) { this(a, b, 1); } } |
            void run(); | void run(); default void stop() {} |
            void run(); | default void run() {} |
            record Some() implements Goal {} | int k(); record Some() implements Goal { public int k() { return 1; } } |
            void hidden() {} | public interface Later { void run(); } |
            """)
    void judgesAnEditOfTheJava(String before, String after, String broken) throws IOException {
        var released = new Released(compile("sample", SOURCE));
        expect(released.breaksIn(compile("sample", edit(SOURCE, before, after))), broken);
    }

    @Test
    void listsNothingOfAnInternalPackage() throws IOException {
        assertThat(compile("sample.internal", SOURCE)).isEmpty();
        assertThat(compile("internal.sample", SOURCE)).isEmpty();
        assertThat(compile("international", SOURCE)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /jobs | /tasks | POST /jobs
            post: | put: | POST /jobs
            'create' | 'submit' | is named create
            '202' | '200' | answers 202
            name: 'k' | name: 'n' | query k
            in: 'query' | in: 'header' | query k
            name: 'k' | name: 'k', required: true | demands query k
            parameters: [ | parameters: [{in: 'query', name: 'n', required: true}, | demands query n
            default: 2 | default: 3 | defaults to 2
            minimum: 1 | minimum: 2 | minimum 1
            maximum: 64 | maximum: 16 | maximum 64
            ['a', 'b'] | ['a'] | may be "b"
            ['goal'] | ['goal', 'seed'] | demands seed
            seed: | salt: | Ask.seed
            ['cost'] | [] | is always there
            'number' | 'string' | is number
            'number' | 'number', nullable: true | a check for null
            'int32' | 'int64' | Job.sizes[]
            Job | Task | is Job
            parameters: [ | parameters: [{in: 'query', name: 'n'}, |
            maximum: 64 | maximum: 128 |
            ['a', 'b'] | ['a', 'b', 'c'] |
            ['goal'] | [] |
            ['cost'] | ['cost', 'sizes'] |
            seed: | salt: {type: 'string'}, seed: |
            paths: { | paths: {'/new': {get: {parameters: [{in: 'query', name: 'n', required: true}]}}, |
            """)
    void judgesAnEditOfTheOpenApiDocument(String before, String after, String broken) {
        expect(new Released(describe(DOCUMENT)).breaksIn(describe(edit(DOCUMENT, before, after))), broken);
    }

    @Test
    void aLaterReleaseAddsLinesAndDropsNone() throws IOException {
        Set<Fact> first = describe(DOCUMENT);
        Set<Fact> second = describe(edit(DOCUMENT, "['goal']", "[]"));
        Path list = folder.resolve("list.txt");
        new Released(first).plus(second).write(list);

        Released both = Released.read(list);
        assertThat(both.facts()).containsAll(first).containsAll(second);
        assertThat(both.breaksIn(second)).isEmpty();
        assertThat(both.breaksIn(first)).containsExactly("gone or changed: request Ask.goal | is optional");
        assertThatIllegalArgumentException().isThrownBy(() -> both.plus(first)).withMessageContaining("Ask.goal");
    }

    private static void expect(List<String> breaks, String broken) {
        if (broken == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anySatisfy(found -> assertThat(found).contains(broken));
        }
    }

    private static String edit(String text, String before, String after) {
        assertThat(text).contains(before);
        return text.replace(before, after);
    }

    private static Set<Fact> describe(String document) {
        String json = document.replaceAll("([$\\w]+):", "'$1':").replace('\'', '"');
        return OpenApiFacts.of(JsonMapper.shared().readTree(json));
    }

    private static Set<Fact> compile(String subpackage, String source) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(classes.resolve("Api.java"), "package dev.locus." + subpackage + ";" + source);
        String[] arguments = {"-proc:none", "-cp", classes.toString(), "-d", classes.toString(), file.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return JavaFacts.of(Build.typesIn(classes, loader));
        }
    }
}
