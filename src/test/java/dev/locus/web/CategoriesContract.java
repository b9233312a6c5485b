package dev.locus.web;

import static dev.locus.web.Client.json;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Categories over HTTP, as every store must give them. */
public abstract class CategoriesContract {
    /** Income has a mean of 2,000 and a standard deviation of 1,000. */
    private static final String CUSTOMERS = "income,plan\n1000,a\n1000,a\n1000,a\n1000,b\n" + "3000,c\n".repeat(4);

    private static final String READ = "categoricalColumns=plan";

    protected abstract Client client();

    @Test
    void centresShowSharesAndStandardizingLeavesCategoriesAlone() {
        JsonNode job = client().solveFile("algorithm=kmeans&k=1&scaling=standardize&" + READ, CUSTOMERS);
        JsonNode result = client().get(pathOf(job)).expect(200).path("result");

        assertThat(result.path("columns")).isEqualTo(json("['income', 'plan=a', 'plan=b', 'plan=c']"));
        assertThat(result.path("categories"))
                .isEqualTo(json("[{'name': 'plan', 'values': ['a', 'b', 'c'], 'shares': [[0.375, 0.125, 0.5]]}]"));
        double ofCategories = 8 - (3 * 3 + 1 + 4 * 4) / 8.0;
        assertThat(result.path("sse").asDouble()).isCloseTo(8 + ofCategories, within(1e-9));
    }

    @Test
    void aResultWithoutCategoriesHasNoSuchField() {
        JsonNode result = client().solveFile("algorithm=kmeans&k=1", CUSTOMERS).path("result");

        assertThat(result.has("categories")).isFalse();
    }

    @Test
    void aResultsCentresCanBePassedBack() {
        String job = "'algorithm': 'kmeans', 'k': 2, 'scaling': 'standardize', 'datasetId': '"
                + client().upload(READ, CUSTOMERS) + "'";
        JsonNode first = client().solve(job).path("result");

        assertThat(first.path("sse").asDouble()).isCloseTo(1.5, within(1e-9));
        for (String field : new String[] {"initialCenters", "fixedCenters"}) {
            JsonNode again = client().solve(job + ", '" + field + "': " + first.path("centers"));
            assertThat(again.at("/result/sse").asDouble()).isCloseTo(1.5, within(1e-9));
        }
    }

    @Test
    void candidatesFromAFileGetTheRowsCategories() {
        String sites = client().upload("keepColumns=plan", "plan,income\nb,1000\nother,3000\na,1000\n");

        JsonNode result = client().solveFile(
                        "algorithm=kmeans&k=2&candidatesDatasetId=" + sites + "&" + READ, CUSTOMERS)
                .path("result");

        assertThat(result.path("sites")).extracting(JsonNode::asInt).containsExactlyInAnyOrder(1, 2);
        assertThat(result.path("sse").asDouble()).isCloseTo(2 + 4, within(1e-6));
    }

    @Test
    void otherGeometriesAreRefusedByName() {
        String dataset = client().upload(READ, "lat,lon,plan\n1,2,a\n3,4,b\n");

        for (String geometry : new String[] {"cosine", "geographic"}) {
            String refusal = "categoricalColumns cannot be clustered with geometry=" + geometry;
            assertThat(client().post("jobs/from-file?algorithm=kmeans&k=1&geometry=" + geometry + "&" + READ, CUSTOMERS)
                            .expect(422)
                            .toString())
                    .contains(refusal);
            assertThat(client().postJson(
                                    "jobs",
                                    "'algorithm': 'kmeans', 'k': 1, 'geometry': '%s', 'datasetId': '%s'"
                                            .formatted(geometry, dataset))
                            .expect(422)
                            .toString())
                    .contains(refusal);
        }
    }
}
