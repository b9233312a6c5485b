package dev.locus.web.explain;

import static dev.locus.web.Client.json;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.web.Client;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Profiles and the user's rows over HTTP, as every store must give them. */
public abstract class ExplanationContract {
    protected abstract Client client();

    @Test
    void aProfileIsInTheInputsUnitsAndCountsDroppedRows() {
        String job = pathOf(client().solveFile(
                        "algorithm=kmeans&k=2&columns=x&idColumn=name&scaling=standardize&missing=drop",
                        "name,x\nA,0\ngap,\nB,2\nC,24\nD,26\n"));
        JsonNode profile = client().get(job + "/profile?rows=2&cells=9").expect(200);
        JsonNode upper = clusterWithRow(profile, 4);

        assertThat(profile.propertyNames())
                .containsExactly("totalClusters", "totalColumns", "totalCategories", "cellColumns", "clusters");
        assertThat(profile.path("cellColumns")).isEqualTo(json("['name', 'x']"));
        assertThat(upper.at("/columns/0/quartiles")).isEqualTo(json("[24.5, 25.0, 25.5]"));
        assertThat(List.of("mean", "standardDeviation", "overallMean"))
                .map(field -> upper.at("/columns/0/" + field).asDouble())
                .containsExactly(25.0, 1.0, 13.0);
        assertThat(upper.at("/columns/0/shift").asDouble()).isCloseTo(12 / Math.sqrt(145), within(1e-12));
        assertThat(upper.path("typicalRows"))
                .extracting(row -> row.path("row") + row.path("id").asString() + row.path("cells"))
                .containsExactlyInAnyOrder("4C[\"C\",\"24\"]", "5D[\"D\",\"26\"]");
    }

    @Test
    void underACapacityTheLabelsAreTheJobsOwn() {
        String job = pathOf(
                client().solve("'algorithm': 'kmeans', 'k': 2, 'capacity': 2, 'points': [[0], [1], [2], [100]]"));
        JsonNode far = clusterWithRow(client().get(job + "/profile").expect(200), 3);

        assertThat(far.at("/columns/0/mean").asDouble()).isEqualTo(51);
        assertThat(far.path("farthestRows"))
                .isEqualTo(json("[{'row': 3, 'distance': 49.0}, {'row': 4, 'distance': 49.0}]"));
        assertThat(client().get(job + "/rows.csv").text().lines())
                .startsWith("column1,cluster,distance")
                .contains("2," + far.path("cluster") + ",49.0");
    }

    @Test
    void categoriesAreWeightedAndTheCommonestComesFirst() {
        String job = pathOf(client().solveFile(
                        "algorithm=kmeans&k=2&columns=x&weightColumn=w&categoricalColumns=plan&keepColumns=town,code",
                        """
                        town,x,w,plan,code
                        Oslo,0,1,trial,1
                        Bodø,1,1,annual,2
                        Molde,,5,trial,3
                        ,2,2,trial,4
                        Alta,3,0,free,5
                        Oslo,900,4,annual,6
                        """));

        assertThat(clusterWithRow(client().get(job + "/profile?maxValues=2").expect(200), 1)
                        .path("categories"))
                .isEqualTo(json("""
                        [{'name': 'town', 'omittedValues': 1, 'omittedShare': 0.25, 'values': [
                           {'value': '', 'share': 0.5, 'overallShare': 0.25},
                           {'value': 'Bodø', 'share': 0.25, 'overallShare': 0.125}]},
                         {'name': 'plan', 'omittedValues': 0, 'omittedShare': 0.0, 'values': [
                           {'value': 'trial', 'share': 0.75, 'overallShare': 0.375},
                           {'value': 'annual', 'share': 0.25, 'overallShare': 0.625}]}]"""));
        JsonNode narrow =
                clusterWithRow(client().get(job + "/profile?maxColumns=1").expect(200), 1);
        assertThat(narrow.path("categories").findValuesAsString("name")).containsExactly("plan");
        assertThat(narrow.path("omittedCategories").asInt()).isEqualTo(1);
    }

    @Test
    void aColumnOfLongUniqueTextsShowsTheStartsOfAFew() {
        String file = IntStream.range(100, 300)
                .mapToObj(row -> row + ",note " + row + "x".repeat(300) + "\n")
                .collect(Collectors.joining("", "x,note\n", ""));
        String job = pathOf(client().solveFile("algorithm=kmeans&k=1&keepColumns=note", file));
        JsonNode notes = client().get(job + "/profile").expect(200).at("/clusters/0/categories/0");

        assertThat(notes.path("values")).hasSize(10);
        assertThat(notes.at("/values/9/value").asString()).isEqualTo("note 109" + "x".repeat(192) + "…");
        assertThat(notes.path("omittedValues").asInt()).isEqualTo(190);
        assertThat(notes.path("omittedShare").asDouble()).isCloseTo(0.95, within(1e-12));
    }

    @Test
    void theTableComesBackAsItWasWrittenAndReadsAgain() {
        String job = pathOf(client().solveFile("algorithm=kmeans&k=1&columns=price&idColumn=key&keepColumns=*", """
                =note;price;key;cluster
                @x;-1,50;007;a
                "Zürich, ""CH"\"";n/a;008;b
                -2+3;2,50;009;c
                """));
        Client.Answer rows = client().get(job + "/rows.csv");

        assertThat(rows.header("Content-Type")).isEqualTo("text/csv;charset=UTF-8");
        assertThat(rows.text().split("\r\n"))
                .containsExactly(
                        "\uFEFF'=note,price,key,input_cluster,cluster,distance",
                        "'@x,\"-1,50\",007,a,0,2.0",
                        "\"Zürich, \"\"CH\"\"\",n/a,008,b,-1,",
                        "'-2+3,\"2,50\",009,c,0,2.0");
        assertThat(client().solveFile("algorithm=kmeans&k=1&columns=price", rows.text())
                        .at("/result/centers"))
                .isEqualTo(json("[[0.5]]"));
    }

    @Test
    void geoJsonHasTheLongitudeFirstAndOneTypeForEachProperty() {
        String job = pathOf(client().solveFile(
                        "algorithm=kmedian&k=1&geometry=geographic&centersOnRows=true&idColumn=name&weightColumn=weight&keepColumns=*",
                        """
                        name,lat,lon,weight,zip,price,kind
                        Oslo,60,10,3,007,"1,50",=city
                        Lost,,11,1,12,n/a,
                        """));
        Client.Answer answer = client().get(job + "/clusters.geojson");

        assertThat(answer.header("Content-Type")).isEqualTo("application/geo+json");
        assertThat(answer.expect(200)).isEqualTo(json("""
                {'type': 'FeatureCollection', 'features': [
                  {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [10.0, 60.0]}, 'properties':
                    {'kind': 'center', 'cluster': 0, 'id': 'Oslo', 'size': 1, 'weight': 3.0, 'row': null,
                     'distance': null, 'zip': null, 'price': null, 'input_kind': null}},
                  {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [10.0, 60.0]}, 'properties':
                    {'kind': 'row', 'cluster': 0, 'id': 'Oslo', 'size': null, 'weight': 3.0, 'row': 1,
                     'distance': 0.0, 'zip': '007', 'price': 1.5, 'input_kind': '=city'}},
                  {'type': 'Feature', 'geometry': null, 'properties':
                    {'kind': 'row', 'cluster': -1, 'id': 'Lost', 'size': null, 'weight': null, 'row': 2,
                     'distance': null, 'zip': '12', 'price': null, 'input_kind': null}}]}"""));
    }

    private static JsonNode clusterWithRow(JsonNode profile, int row) {
        return profile.path("clusters")
                .valueStream()
                .filter(cluster -> cluster.path("typicalRows")
                        .valueStream()
                        .anyMatch(typical -> typical.path("row").asInt() == row))
                .findFirst()
                .orElseThrow();
    }
}
