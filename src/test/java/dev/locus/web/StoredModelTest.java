package dev.locus.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.harness.Command;
import dev.locus.harness.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/**
 * Each fixture has a model as a release wrote it, some rows, and the answer of its job's own predict. The fixtures never
 * change: when this fails, mend the code. A new format gets a new folder.
 */
class StoredModelTest {
    private static final Path FIXTURES = Path.of("src/test/resources/models");
    private static final Pattern PYTHON = Pattern.compile("```python\n(.*?)```", Pattern.DOTALL);

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURES)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void itGivesTheSameBitsAsWhenItWasSaved(Path file) {
        JsonNode fixture = Client.JSON.readTree(file);
        String request = "{\"model\": %s, \"points\": %s}".formatted(fixture.path("model"), fixture.path("points"));

        JsonNode answer = Server.shared().client().post("predictions", request).expect(200);

        assertThat(answer.path("labels")).isEqualTo(fixture.required("labels"));
        assertThat(answer.path("distances")).isEqualTo(fixture.required("distances"));
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void theDocumentedLinesOfNumPyAgree(Path file, @TempDir Path folder) throws IOException {
        JsonNode fixture = Client.JSON.readTree(file);
        Files.writeString(folder.resolve("model.json"), fixture.path("model").toString());
        Files.writeString(folder.resolve("apply.py"), """
                rows = %s
                %s
                print(json.dumps({"labels": labels.tolist(), "distances": distances.min(axis=1).tolist()}))
                """.formatted(
                        fixture.path("points"), documentedLines(fixture.path("model"))));

        JsonNode answer = Client.JSON.readTree(
                Command.of(Tools.pythonWithNumPy(), "apply.py").in(folder).succeed());

        assertThat(answer.path("labels")).isEqualTo(fixture.path("labels"));
        for (int row = 0; row < fixture.path("points").size(); row++) {
            assertThat(answer.at("/distances/" + row).asDouble())
                    .isCloseTo(fixture.at("/distances/" + row).asDouble(), withinPercentage(1e-8));
        }
    }

    /** Puts the page's blocks together as its text says. */
    private static String documentedLines(JsonNode model) throws IOException {
        List<String> blocks = PYTHON.matcher(Files.readString(Path.of("docs/models.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        var lines = new ArrayList<>(blocks.get(0).lines().toList());
        assertThat(lines).hasSize(5);
        String geometry = model.path("geometry").asString();
        if (!geometry.equals("euclidean")) {
            lines.add(3, blocks.get(geometry.equals("cosine") ? 1 : 2));
        }
        if (!model.path("categories").isEmpty()) {
            lines.add(3, blocks.get(3));
        }
        if (model.path("distance").asString().equals("great-circle")) {
            lines.add(blocks.get(4));
        }
        return String.join("\n", lines);
    }
}
