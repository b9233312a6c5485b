package dev.locus.web.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.web.Client;
import dev.locus.web.Server;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SampleTest {
    private final Client client = Server.shared().client();

    @Test
    void eachRowComesWithItsOwnValuesAndLabel() {
        // Row r holds (r, r mod 7), but every tenth lacks a value.
        String file = IntStream.rangeClosed(1, 500)
                .mapToObj(row -> "r" + row + "," + row + "," + (row % 10 == 0 ? "" : row % 7) + "," + 2 * row)
                .collect(joining("\n", "name,x,y,mass\n", "\n"));
        String job = Client.pathOf(client.solveFile(
                "algorithm=kmeans&k=4&effort=fast&scaling=standardize&columns=x,y&idColumn=name&weightColumn=mass",
                file));
        JsonNode labels = client.get(job + "/labels").expect(200).path("labels");

        JsonNode sample = client.get(job + "/sample?size=60&seed=3").expect(200);

        assertThat(sample.path("totalRows").asInt()).isEqualTo(450);
        assertThat(sample.path("columns")).isEqualTo(Client.json("['x', 'y']"));
        List<Integer> rows =
                sample.path("rows").valueStream().map(JsonNode::asInt).toList();
        assertThat(rows).hasSize(60).isSorted().doesNotHaveDuplicates().noneMatch(row -> row % 10 == 0);
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.get(i);
            assertThat(sample.at("/points/" + i)).isEqualTo(Client.json("[" + row + ".0, " + row % 7 + ".0]"));
            assertThat(sample.at("/labels/" + i)).isEqualTo(labels.get(row - 1));
            assertThat(sample.at("/weights/" + i).asDouble()).isEqualTo(2.0 * row);
            assertThat(sample.at("/ids/" + i).asString()).isEqualTo("r" + row);
        }
        assertThat(client.get(job + "/sample?size=60&seed=3").expect(200)).isEqualTo(sample);
        assertThat(client.get(job + "/sample?size=60&seed=4").expect(200)).isNotEqualTo(sample);
    }

    @Test
    void aSmallJobComesWhole() {
        JsonNode sample = client.get(Client.pathOf(client.solve(Client.TWO_MEANS)) + "/sample")
                .expect(200);

        assertThat(sample.path("rows")).isEqualTo(Client.json("[1, 2, 3, 4]"));
        assertThat(sample.propertyNames()).doesNotContain("weights", "ids");
    }

    @Test
    void wideDataGetsAMillionValues() {
        String file = ("0,".repeat(999) + "1\n").repeat(1100);
        String job = Client.pathOf(client.solveFile("algorithm=kmeans&k=1&effort=fast&header=false", file));

        assertThat(client.get(job + "/sample").expect(200).path("points").size())
                .isEqualTo(1000);
    }

    @Test
    void refusalsNameTheirCause() {
        String job = client.submit(Client.ENDLESS);

        client.get(job + "/sample").expectProblem(409, "no-result");
        for (String query : List.of("size=0", "size=100001", "size=many", "seed=0.5")) {
            JsonNode problem = client.get(job + "/sample?" + query).expectProblem(400, "invalid-request");
            assertThat(problem.at("/errors/0/parameter").asString()).isEqualTo(query.substring(0, 4));
        }
        client.delete(job);
        client.get(job + "/sample").expectProblem(404, "not-found");
    }

    @Test
    void everySubsetIsEquallyLikely() {
        var counts = new HashMap<String, Integer>();
        for (int seed = 0; seed < 20_000; seed++) {
            counts.merge(Arrays.toString(Sampling.draw(6, 3, seed)), 1, Integer::sum);
        }

        // 20 subsets, each 1,000 times with a standard deviation of 31.
        assertThat(counts.values()).hasSize(20).allMatch(count -> Math.abs(count - 1000) < 130);
    }
}
