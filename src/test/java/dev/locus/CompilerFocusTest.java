package dev.locus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerFocusTest {
    @Test
    void theJvmFollowsTheDirectivesUntilTheyAreClosedAndKeepsTheUsersOwn(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("my own.json"), "{match: \"com/example/*.*\", Exclude: true}");
        CompilerFocus.command("compilerDirectivesAdd", '"' + own.toString() + '"');
        try {
            String before = directives();
            assertThat(before).contains("com/example/").doesNotContain("org/springframework/");

            try (var focus = new CompilerFocus()) {
                assertThat(focus.isInForce()).isTrue();
                assertThat(directives()).contains("org/springframework/", "jdk/incubator/vector/", "com/example/");
            }

            assertThat(directives()).contains("MovePicker").doesNotContain("org/springframework/");
            CompilerFocus.FOR_GOOD.forEach(directive -> CompilerFocus.command("compilerDirectivesRemove"));
            assertThat(directives()).isEqualTo(before);
        } finally {
            CompilerFocus.command("compilerDirectivesRemove");
        }
    }

    /** The JVM passes over a name that matches nothing. */
    @Test
    void theLongStepsExist() throws ClassNotFoundException {
        for (String step : CompilerFocus.LONG_STEPS) {
            int dot = step.indexOf('.');
            Class<?> type = Class.forName(
                    step.substring(0, dot).replace('/', '.'), false, getClass().getClassLoader());
            String name = step.substring(dot + 1).replace("*", ".*");

            assertThat(type.getDeclaredMethods())
                    .as(step)
                    .anyMatch(method -> method.getName().matches(name));
        }
    }

    @Test
    void aCommandThatTheJvmLacksIsAnsweredAndNotThrown() {
        assertThat(CompilerFocus.command("noSuchCommand")).contains("Exception");
    }

    private static String directives() {
        return CompilerFocus.command("compilerDirectivesPrint");
    }
}
