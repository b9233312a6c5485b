package dev.locus.web;

import static dev.locus.web.Client.json;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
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
    void sharesAreThoseOfTheRowsWhereverTheCentresStand() {
        String dataset = client().upload(
                        "weightColumn=w&categoricalColumns=plan,paid",
                        "x,plan,paid,w\n0,a,no,5\n1,b,no,2\n2,b,yes,1\n100,b,yes,1\n101,c,no,3\n");
        for (String goal : new String[] {
            "'algorithm': 'kmeans', 'k': 2, 'centersOnRows': true",
            "'algorithm': 'kmeans', 'k': 2, 'candidatesDatasetId': '" + dataset + "'",
            "'algorithm': 'kmeans', 'k': 2, 'fixedCenters': [[0, 0, 0, 1, 0, 1], [100, 1, 0, 0, 0, 1]]",
            "'algorithm': 'kmedian', 'k': 2",
            "'algorithm': 'facility-location', 'facilityCost': 50"
        }) {
            JsonNode job = client().solve(goal + ", 'datasetId': '" + dataset + "'");
            JsonNode result = client().get(pathOf(job)).expect(200).path("result");
            int low = result.at("/centers/0/0").asDouble() < 50 ? 0 : 1;

            assertThat(Stream.of("0/shares/" + low, "1/shares/" + low, "0/shares/" + (1 - low), "1/shares/" + (1 - low))
                            .map(path -> result.at("/categories/" + path).toString()))
                    .as(goal)
                    .containsExactly("[0.625,0.375,0.0]", "[0.875,0.125]", "[0.0,0.25,0.75]", "[0.75,0.25]");
        }
    }

    @Test
    void aCentreWithoutRowsHasNoShares() {
        JsonNode job = client().solve("'algorithm': 'kmeans', 'k': 2, 'fixedCenters': [[1e9, 1, 0, 0]], 'datasetId': '"
                + client().upload(READ, CUSTOMERS) + "'");

        assertThat(job.at("/result/categories/0/shares")).isEqualTo(json("[[0.0, 0.0, 0.0], [0.375, 0.125, 0.5]]"));
    }

    @Test
    void paddingMakesNoOtherValueOfAKeptColumn() {
        JsonNode job = client().solveFile("algorithm=kmeans&k=1&keepColumns=*", "x,note\n1,b\n2, b\n3,b \n4,c\n");

        assertThat(client().get(pathOf(job) + "/profile").expect(200).at("/clusters/0/categories/0/values"))
                .extracting(value -> value.path("value").asString() + value.path("share"))
                .containsExactly("b0.75", "c0.25");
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
