package dev.locus.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.harness.Tools;
import dev.locus.web.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A planner on the page. All places lie on the equator, where a degree is 111.2 km. */
class SitingPageTest extends OnThePage {
    private static final String TOWNS = """
            name,lat,lon,pallets
            Ash,0,0,4
            Birch,0,1,4
            Cedar,0,3,4
            Elm,0,10,1
            Fir,0,11,1
            Oak,0,13,1
            """;

    /** The second has no place, so the later ones' numbers differ from their order among those that were kept. */
    private static final String CANDIDATES = """
            site,longitude,latitude,cost,capacity,open
            <b>West,1,0,100,8,
            Nowhere,,,1,1,
            Middle,4,0,100,5,
            Dear,3,0,90000,50,
            East,11,0,,6,yes
            """;

    @Test
    void anAnalystSendsNothingOfIt() throws IOException {
        upload("towns.csv", TOWNS);
        ask(2);

        assertThat(page.shows("#capacity")).isFalse();
        assertThat(page.text("#result-title")).isEqualTo("2 clusters");
        assertThat(page.texts("#clusters thead th"))
                .containsExactly("Cluster", "Rows", "Share", "Spread (km)", "lat", "lon");
        assertThat(page.text("#curl")).contains("?algorithm=kmeans&k=2&certify=true&geometry=geographic&columns=");
    }

    @Test
    void depotsOnRowsHaveNamesAndKilometres() throws IOException {
        plan();
        page.select("#place", "On rows");
        ask(2);

        assertThat(page.text("#result-title")).isEqualTo("2 depots");
        assertThat(page.column("Name")).containsExactlyInAnyOrder("Birch", "Fir");
        assertThat(page.column("Mean (km)")).containsExactly("111", "111");
        assertThat(facts()).contains("Total distance667.2 km", "Mean distance111.2 km", "Farthest row222.4 km");
        theCommandGivesTheSameResult();

        page.reload();
        page.find("#result");
        assertThat(page.text("#siting-summary")).isEqualTo("kilometres · on rows");
    }

    @Test
    void candidatesOpenAtTheirOwnCostsOnAPhone() throws IOException {
        page.emulateDarkPhone();
        planWithCandidates();

        assertThat(page.texts("#clusters td.name span")).containsExactlyInAnyOrder("East", "<b>West", "Middle");
        assertThat(page.column("Load")).containsExactlyInAnyOrder("3", "8", "4");
        assertThat(facts()).contains("Total distance556 km", "Of that, centres200");
        assertThat(page.texts("b")).isEmpty();
        assertThat(page.script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        theCommandGivesTheSameResult();

        String expired = job().at("/request/candidatesDatasetId").asString();
        client.delete("datasets/" + expired);
        ask();
        assertThat(job().at("/request/candidatesDatasetId").asString()).isNotEqualTo(expired);
        page.reload();
        page.find("#result");
        assertThat(page.text("#siting-summary")).isEqualTo("kilometres · on candidates");
    }

    @Test
    void candidatesShowTheirCapacitiesAndWhichWereNotChosen() throws IOException {
        planWithCandidates();

        assertThat(page.column("Name")).containsExactlyInAnyOrder("Eastexisting", "<b>West", "Middle");
        assertThat(page.column("Used")).containsExactlyInAnyOrder("50.0 %", "100.0 %", "80.0 %");
        assertThat(page.text("#plot-caption")).contains("diamonds");

        String sample = Client.pathOf(job()) + "/sample";
        assertThat(client.get(sample).expect(200).at("/candidates/2").toString())
                .isEqualTo("""
                        {"site":3,"point":[0.0,3.0],"id":"Dear","cost":90000.0,"capacity":50.0,"open":false}""");
        assertThat(client.get(sample + "?size=1").expect(200).path("candidates").findValuesAsString("id"))
                .contains("<b>West", "Middle", "East");
    }

    @Test
    void existingSitesKeepTheirNames() throws IOException {
        plan();
        page.type("#fixedCenters", "0,5, 1,5");
        ask(2);
        assertThat(page.errorOf("#fixedCenters"))
                .isEqualTo("Line 1 of the existing sites should read: name, latitude, longitude.");

        page.type("#fixedCenters", "Old mill, east; 0; 11,5\n0, 20");
        ask(3);

        assertThat(page.column("Name")).containsExactly("Old mill, eastexisting", "Site 2existing", "New site");
        assertThat(page.column("lon")).containsExactly("11.500", "20.000", "1.000");
        theCommandGivesTheSameResult();
    }

    @Test
    void equalSizesCountRowsOrElseLoads() throws IOException {
        upload("line.csv", "x,boxes\n0,1\n1,1\n2,1\n3,1\n4,1\n100,5\n");
        page.click("#column-list label:nth-child(2)");
        page.click("#siting summary");
        page.click("#equal");
        ask(2);
        assertThat(page.column("Rows")).containsExactly("3", "3");

        page.select("#loadColumn", "boxes");
        ask(2);
        assertThat(page.column("Load")).containsExactly("5", "5");
        assertThat(List.of(page.value("#minLoad"), page.value("#capacity"))).containsExactly("4.75", "5.25");

        page.click("[value=choose-k]");
        page.type("#kMax", "3");
        ask();
        theCommandGivesTheSameResult();

        page.click("[value=kmeans]");
        page.click("#equal");
        assertThat(page.value("#capacity")).isEmpty();
    }

    @Test
    void whatCannotBeMetIsExplainedBesideItsControl() throws IOException {
        plan();
        page.type("#capacity", "2");
        ask(2);
        assertThat(page.errorOf("#capacity"))
                .contains("load is 6, and 2 centres hold 4", "or the number of clusters to at least 3");

        page.type("#capacity", "6");
        page.type("#maxDistance", "50");
        ask(2);
        assertThat(page.errorOf("#maxDistance")).contains("the radius").doesNotContain("maxDistance", "facilityCost");
        assertThat(page.shows("#capacity[aria-invalid]")).isFalse();

        page.type("#maxDistance", "5e");
        ask(2);
        assertThat(page.errorOf("#maxDistance")).isEqualTo("The radius must be a number.");
    }

    @Test
    void aJobThatFindsNoAnswerPointsToItsControl() throws IOException {
        // Two centres hold 14 in all, but neither holds two of these.
        upload("three.csv", "lat,lon,pallets\n0,0,4\n0,1,4.5\n0,2,5\n");
        page.click("#siting summary");
        page.select("#loadColumn", "pallets");
        page.type("#capacity", "7");
        ask(2);

        assertThat(job().path("state").asString()).isEqualTo("FAILED");
        assertThat(page.errorOf("#capacity")).contains("Loosen the capacity, or change the number of clusters.");
    }

    private void plan() throws IOException {
        upload("towns.csv", TOWNS);
        page.click("#siting summary");
        page.select("#measure", "Kilometres");
    }

    private void planWithCandidates() throws IOException {
        plan();
        page.select("#loadColumn", "pallets");
        page.select("#place", "On candidates");
        page.choose("#candidate-file", Files.writeString(folder.resolve("it's sites.csv"), CANDIDATES));
        page.find("#candidate-parts");
        page.click("[value=sos-fl]");
        ask();
    }

    private List<String> facts() {
        return page.texts("#result-facts div").stream()
                .map(fact -> fact.replace('\u00a0', ' '))
                .toList();
    }

    private void theCommandGivesTheSameResult() {
        Tools.require("curl");
        Tools.require("jq");
        String command = page.text("#curl").replace("curl ", "curl --silent --noproxy '*' ");
        JsonNode repeated = new JsonMapper()
                .readTree(Command.of("sh", "-c", command).in(folder).succeed());
        for (String field : List.of("/result/centers", "/result/cost", "/result/sizes")) {
            assertThat(repeated.requiredAt(field)).isEqualTo(job().at(field));
        }
    }
}
