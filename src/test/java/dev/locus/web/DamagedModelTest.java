package dev.locus.web;

import static dev.locus.web.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class DamagedModelTest {
    private static final String PLAIN = """
            'model': {'format': 1, 'columns': ['x', 'y'], 'geometry': 'euclidean', 'distance': 'straight-line',
            'scaling': {'offsets': [0, 0], 'divisors': [1, 1]}, 'categories': [], 'centers': [[1, 2], [3, 4]]},
            'points': [[1, 5]]""";
    private static final Map<String, String> REQUESTS = Map.of(
            "plain",
            PLAIN,
            "cosine",
            PLAIN.replace("euclidean", "cosine"),
            "globe",
            PLAIN.replace("euclidean", "geographic"),
            "plans",
            """
                    'model': {'format': 1, 'columns': ['x', 'p=a', 'p=b', 'q=c'], 'geometry': 'euclidean',
                    'distance': 'straight-line', 'scaling': {'offsets': [5, 0, 0, 0], 'divisors': [2, 1, 1, 1]},
                    'categories': [{'name': 'p', 'values': ['a', 'b']}, {'name': 'q', 'values': ['c']}],
                    'centers': [[1, 0, 1, 1], [9, 1, 0, 1]]}, 'points': [[1, 'a', 'c']]""");

    private final Client client = Server.shared().client();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            plain  | 'format': 1      | 'format': 2           | /format                | later release
            plain  | 'format': 1      | 'format': 1e30        | /format                | later release
            plain  | 'format': 1      | 'format': 0           | /format                | whole number
            plain  | 'format': 1      | 'format': 1.5         | /format                | whole number
            plain  | 'format': 1      | 'format': '1'         | /format                | the text
            plain  | 'format': 1      | 'format': null        | /format                | missing
            plain  | 'format': 1      | 'centers': {'format': 1}, 'format': 2 | /format | later release
            plain  | 'format': 1      | 'format': 1, 'format': 1 | /format             | more than once
            plain  | 'centers'        | 'centres'             | /centers               | missing
            plain  | [[1, 2], [3, 4]] | []                    | /centers               | empty
            plain  | [[1, 2], [3, 4]] | [[1], [3]]            | /centers/0             | has 2 columns
            plain  | [3, 4]           | []                    | /centers/1             | empty
            plain  | [3, 4]           | [3]                   | /centers/1             | has length 1
            plain  | [3, 4]           | [3, 'a']              | /centers/1/1           | model.centers[1][1] must be a finite number
            plain  | [3, 4]           | [3, NaN]              | /centers/1/1           | finite
            plain  | [3, 4]           | [3, 1e999]            | /centers/1/1           | finite
            plain  | [3, 4]           | [3, 1e200]            | /centers/1/1           | overflow
            plain  | [1, 2]           | [-1e200, 2]           | /centers/0/0           | overflow
            plain  | ['x', 'y']       | ['x']                 | /columns               | has length 1
            plain  | ['x', 'y']       | ['x', 'x']            | /columns/1             | repeats
            plain  | ['x', 'y']       | ['x', 2]              | /columns/1             | a text
            plain  | euclidean        | manhattan             | /geometry              | cosine
            plain  | straight-line    | great-circle          | /distance              | geographic
            plain  | 'scaling'        | 'scale'               | /scaling               | missing
            plain  | [0, 0]           | [0]                   | /scaling/offsets       | has length 1
            plain  | [1, 1]           | [1, 1, 1]             | /scaling/divisors      | has length 3
            plain  | [1, 1]           | [1, 0]                | /scaling/divisors/1    | above 0
            plain  | [1, 1]           | [-2, 1]               | /scaling/divisors/0    | above 0
            plain  | [1, 1]           | [1, 1e-320]           | /scaling/divisors/1    | overflow
            cosine | [3, 4]           | [0, -0.0]             | /centers/1             | no direction
            cosine | [0, 0]           | [1, 2]                | /centers/0             | once it is scaled
            globe  | [3, 4]           | [90.5, 4]             | /centers/1/0           | latitude
            globe  | [3, 4]           | [3, -181]             | /centers/1/1           | longitude
            globe  | [0, 0]           | [0, 7]                | /scaling/offsets/1     | not scaled
            plans  | euclidean        | geographic            | /geometry              | two columns
            plans  | euclidean        | cosine                | /categories            | euclidean
            plans  | ['a', 'b']       | ['b', 'a']            | /categories/0/values/0 | columns[1] is
            plans  | ['a', 'b']       | ['a', 'a']            | /categories/0/values/1 | repeats
            plans  | ['a', 'b']       | []                    | /categories/0/values   | empty
            plans  | ['c']            | ['c', 'd']            | /categories/1/values/0 | q=c
            plans  | ['c']            | ['c', 'd', 'e']       | /categories            | more values
            plans  | 'name': 'q'      | 'name': 'p'           | /categories/1/name     | repeats
            plans  | [2, 1, 1, 1]     | [2, 1, 3, 1]          | /scaling/divisors/2    | not scaled
            """)
    void theRefusalNamesThePlace(String kind, String sound, String damaged, String pointer, String complaint) {
        String request = REQUESTS.get(kind);
        client.postJson("predictions", request).expect(200);

        JsonNode problem =
                client.postJson("predictions", request.replace(sound, damaged)).expectProblem(400, "invalid-request");

        assertThat(problem.at("/errors/0/pointer").asString()).isEqualTo("/model" + pointer);
        assertThat(problem.path("detail").asString()).contains(complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "'model': null, ", "'model': '{}', ", "'model': [], "})
    void theModelMustBeAnObject(String model) {
        JsonNode problem = client.postJson("predictions", model + Client.POINTS).expectProblem(400, "invalid-request");

        assertThat(problem.at("/errors/0/pointer").asString()).isEqualTo("/model");
    }

    @Test
    void aModelThatIsCutShortOrNestedWithoutEndIsRefused() {
        String whole = "{" + REQUESTS.get("plans").replace('\'', '"');
        for (int length = 1; length < whole.length(); length += 5) {
            client.post("predictions", whole.substring(0, length)).expectProblem(400, "invalid-request");
        }
        for (String field : List.of("note", "centers")) {
            String nested = "'model': {'" + field + "': " + "[".repeat(9_000);
            JsonNode problem = client.postJson("predictions", nested).expectProblem(400, "invalid-request");
            assertThat(problem.at("/errors/0/pointer").asString()).startsWith("/model");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cosine", "globe", "plans"})
    void noValueInAnyPlaceFailsTheServerOrGivesAnInfiniteDistance(String kind) {
        JsonNode sound = json("{" + REQUESTS.get(kind) + "}");
        for (JsonPointer place : placesIn(sound, JsonPointer.compile("/model"))) {
            for (JsonNode value : json("[null, 'x', [], {}, 0, -1.7e308, 1e145, 5e-324]")) {
                JsonNode request = sound.deepCopy();
                if (request.at(place.head()) instanceof ArrayNode array) {
                    array.set(place.last().getMatchingIndex(), value);
                } else {
                    ((ObjectNode) request.at(place.head())).set(place.last().getMatchingProperty(), value);
                }

                Client.Answer answer = client.post("predictions", request.toString());

                assertThat(answer.status()).as("%s", request).isIn(200, 400, 422);
                if (answer.status() == 200) {
                    assertThat(answer.expect(200).at("/distances/0").isNumber())
                            .as("%s gave %s", request, answer.text())
                            .isTrue();
                }
            }
        }
    }

    private static List<JsonPointer> placesIn(JsonNode root, JsonPointer place) {
        var places = new ArrayList<>(List.of(place));
        JsonNode node = root.at(place);
        node.propertyNames().forEach(name -> places.addAll(placesIn(root, place.appendProperty(name))));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            places.addAll(placesIn(root, place.appendIndex(index)));
        }
        return places;
    }
}
