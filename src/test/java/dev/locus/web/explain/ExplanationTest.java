package dev.locus.web.explain;

import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.web.Client;
import dev.locus.web.Server;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExplanationTest extends ExplanationContract {
    @Override
    protected Client client() {
        return Server.shared().client();
    }

    @Test
    void pagesLeadToTheLastCluster() {
        String profile = pathOf(client().solve(Client.TWO_MEANS)) + "/profile";
        JsonNode first = client().get(profile + "?limit=1&maxColumns=1").expect(200);
        JsonNode last =
                client().get(profile + "?offset=" + first.path("nextOffset")).expect(200);

        assertThat(first.path("clusters")).hasSize(1);
        assertThat(first.at("/clusters/0/columns/0/name").asString()).isEqualTo("column1");
        assertThat(first.at("/clusters/0/omittedColumns").asInt()).isEqualTo(1);
        assertThat(last.at("/clusters/0/cluster").asInt()).isEqualTo(1);
        assertThat(last.has("nextOffset")).isFalse();
    }

    @Test
    void refusalsNameTheirCause() {
        String job = client().submit("'geometry': 'geographic', " + Client.ENDLESS);
        List<String> routes = List.of("/profile", "/rows.csv", "/clusters.geojson");

        routes.forEach(route -> client().get(job + route).expectProblem(409, "no-result"));
        for (String query : List.of("offset=-1", "limit=0", "rows=101", "maxValues=many", "sameColumns=1", "size=1")) {
            JsonNode problem = client().get(job + "/profile?" + query).expectProblem(400, "invalid-request");
            assertThat(query).startsWith(problem.at("/errors/0/parameter").asString() + "=");
        }
        client().delete(job);
        routes.forEach(route -> client().get(job + route).expectProblem(404, "not-found"));
        client().get(pathOf(client().solve(Client.TWO_MEANS)) + "/clusters.geojson")
                .expectProblem(409, "not-geographic");
    }
}
