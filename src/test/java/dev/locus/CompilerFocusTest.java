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

            assertThat(directives()).isEqualTo(before);
        } finally {
            CompilerFocus.command("compilerDirectivesRemove");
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
