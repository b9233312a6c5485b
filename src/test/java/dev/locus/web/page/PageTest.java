package dev.locus.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.harness.Tools;
import dev.locus.jobs.ScriptedSolver;
import dev.locus.web.Client;
import dev.locus.web.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The page in a real browser, on a real server. */
class PageTest extends OnThePage {
    /** Three pairs of points. Their best centres are (0, 1), (10, 1) and (5, 9), at a cost of 6. */
    private static final String PAIRS = "name,x,y\na,0,0\nb,0,2\nc,10,0\nd,10,2\ne,5,8\nf,5,10\n";

    private static final String PLOT_HAS_EVERY_COLOUR = """
            const plot = document.querySelector("#plot");
            const pixels = new Uint32Array(plot.getContext("2d").getImageData(0, 0, plot.width, plot.height).data.buffer);
            const painted = new Set(pixels);
            return [...document.querySelectorAll("#clusters tbody tr")].every((row) => {
              const { r, g, b } = d3.rgb(row.style.getPropertyValue("--cluster"));
              return painted.has(new Uint32Array(Uint8Array.of(r, g, b, 255).buffer)[0]);
            });""";

    @Test
    void aFileBecomesAPlotThatSurvivesAReload() throws IOException {
        upload("pairs.csv", PAIRS);
        assertThat(page.texts("#column-list label")).containsExactly("x", "y", "nameleft out: text");
        assertThat(page.find("#certify").isSelected()).isTrue();
        run(3);

        assertThat(page.text("#verdict")).matches("At most [0-9.]+ % above the best possible\\..*");
        assertThat(page.texts("#clusters td:nth-last-child(2)")).containsExactlyInAnyOrder("0.00", "5.00", "10.00");
        page.click("#downloads [title$='labels.csv']");
        page.until("the download", () -> Files.exists(folder.resolve("pairs-labels.csv")));
        assertThat(folder.resolve("pairs-labels.csv"))
                .hasContent(client.get(Client.pathOf(job()) + "/labels.csv").text());

        page.reload();
        awaitPlot(3);
        assertThat(page.text("#file-name")).isEqualTo("pairs.csv");
        assertThat(page.value("#k")).isEqualTo("3");
        run(2);
        page.back();
        awaitPlot(3);
    }

    @Test
    void choicesOutliveAnotherReadingAndAnExpiredDataset() throws IOException {
        upload("places.csv", "lon,lat,people,height\n10,50,3,7\n10,52,1,\n11,,0,9\n");
        assertThat(page.value("#geometry")).isEqualTo("geographic");
        page.select("#weightColumn", "people");
        run(1);
        assertThat(page.texts("#clusters td")).startsWith("2", "4").endsWith("50.500", "10.000");

        page.click("#reading-details summary");
        page.select("#missing", "Use the mean");
        run(2);
        assertThat(page.text("#curl")).contains("missing=mean", "weightColumn=people", "columns=lat,lon");

        client.delete("datasets/" + job().at("/request/datasetId").asString());
        run(1);
        assertThat(page.texts("#clusters td")).startsWith("3", "4");
    }

    @Test
    void stopKeepsTheBestSoFar() throws IOException {
        upload("pairs.csv", PAIRS);
        page.click("#search-details summary");
        page.type("#seed", String.valueOf(ScriptedSolver.ENDLESS), Keys.ENTER);
        page.find("#progress[value='0.5']");
        page.reload();
        page.find("#progress[value='0.5']");
        assertThat(page.texts("#running-facts dd")).contains("7");

        page.click("#stop");

        assertThat(page.text("#verdict")).contains("The job was stopped");
        assertThat(job().path("state").asString()).isEqualTo("CANCELLED");
        awaitPlot(job().at("/result/centers").size());
    }

    @Test
    void problemsStandBesideTheirFields() throws IOException {
        page.choose(Files.writeString(folder.resolve("bad.csv"), "x,y\n1,2\n3,4\n5,oops\n7,8\n"));
        assertThat(page.text("#file-field .error")).contains("line 4", "oops");
        assertThat(page.shows("#run")).isFalse();

        upload("pairs.csv", PAIRS);
        assertThat(page.shows("#setup .error")).isFalse();
        page.type("#k", "0", Keys.ENTER);
        String message = page.find("#k[aria-invalid]").getDomAttribute("aria-describedby");
        assertThat(page.text("#question #" + message)).startsWith("The number of clusters must be");

        page.visit("http://127.0.0.1:" + client.port() + "/#job=unknown");
        page.find("#notice[data-mood=failed]");
        assertThat(page.text("#notice-title")).isEqualTo("This job is gone");
    }

    @Test
    void namesStayTextInThePageAndInTheShell() throws IOException {
        Tools.require("curl");
        String name = "<b>it's $(echo a) `echo b`.csv";
        String column = "<img src=x onerror=alert(1)>";
        String other = "<i title=\"y\">, 'z' & $HOME";
        String header = "<u>id," + column + ",\"" + other.replace("\"", "\"\"") + "\",unwanted\n";
        upload(name, header + "<s>only</s>,1,1,5\nb,0,0,7\nc,2,2,3\n");
        page.select("#idColumn", "<u>id");
        page.click("#column-list label:nth-child(3)");
        run(1);

        assertThat(page.text("#file-name")).isEqualTo(name);
        assertThat(page.texts("#clusters thead th")).endsWith(column, other);
        page.script("""
                const plot = document.querySelector("#plot");
                const { x, y, width, height } = plot.getBoundingClientRect();
                plot.dispatchEvent(new MouseEvent("click", { clientX: x + width / 2 + 33, clientY: y + height / 2 - 20 }));""");
        assertThat(page.texts("#tooltip strong, #tooltip dt")).contains("<s>only</s>", column);
        assertThat(page.texts("b, i, u, s, [onerror]")).isEmpty();

        String command = page.text("#curl").replace("curl ", "curl --silent --noproxy '*' ");
        JsonNode repeated = new JsonMapper()
                .readTree(Command.of("sh", "-c", command).in(folder).succeed());
        assertThat(repeated.at("/result/columns")).isEqualTo(job().at("/result/columns"));
        assertThat(repeated.at("/result/cost").asDouble()).isEqualTo(4);
    }

    @Test
    void aPriceIsSuggestedAndTheCurveLeadsToAJob() throws IOException {
        upload("pairs.csv", PAIRS);
        page.click("[value=sos-fl]");
        page.click("#run");
        // The costs of 1 and 3 centres are 191.33 and 6, and that of 2 is 95.
        awaitPlot(2);
        assertThat(page.value("#facilityCost")).isEqualTo("93");

        page.click("[value=choose-k]");
        page.type("#kMax", "5", Keys.ENTER);
        awaitPlot(3);
        assertThat(page.texts("#curve-cost .point")).hasSize(4).contains("3 clusters: 6");
        page.script("document.querySelectorAll('#curve-cost .point')[2].focus()");
        page.press(Keys.ENTER);
        awaitPlot(4);
    }

    @Test
    void droppedWideDataIsShownOnItsPrincipalComponents() {
        // The two directions (3, 4, 0, 0, 0) and (0, 0, 0, 1.5, 2) hold 80 % and 20 % of the variance.
        page.script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], "wide.csv"));
                document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));""", "a,b,c,d,e\n3,4,1,1.5,2\n3,4,1,-1.5,-2\n-3,-4,1,1.5,2\n-3,-4,1,-1.5,-2\n");
        page.find("#notice[data-mood=waiting]");
        assertThat(page.find("#certify").isSelected()).isFalse();
        run(2);

        assertThat(page.text("#verdict")).isEqualTo("Not proven. No proof was asked for.");
        assertThat(page.find("#plot").getAccessibleName().replace('\u00a0', ' '))
                .contains("component 1 (80 % of the variance) across", "component 2 (20 % of the variance) up");
        page.select("#up", "d");
        assertThat(page.find("#plot").getAccessibleName()).endsWith("and d up");
    }

    @Test
    void theExampleWorksByKeyboardOnADarkPhone() {
        page.emulateDarkPhone();
        page.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        awaitPlot(12);

        assertThat(page.text("#credit")).contains("GeoNames", "CC BY 4.0");
        assertThat(page.find("#plot").getAccessibleName()).endsWith("longitude across, and latitude up");
        assertThat(page.script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(page.script("return d3.lab(getComputedStyle(document.body).backgroundColor).l < 20"))
                .isEqualTo(true);
        page.find("#plot").sendKeys("+");
        page.find("#plot.zoomed");
    }

    @Test
    void underAPrefixItAsksForTheKey() throws IOException {
        try (var server = new Server(
                "server.address=127.0.0.1", "server.servlet.context-path=/locus", "locus.auth.api-keys=sesame")) {
            page.visit("http://127.0.0.1:" + server.client().port() + "/locus/");
            page.choose(Files.writeString(folder.resolve("pairs.csv"), PAIRS));
            page.type("#key", "barley", Keys.ENTER);
            assertThat(page.text("#key-refused")).contains("did not accept");
            page.type("#key", "sesame", Keys.ENTER);
            page.find("#notice[data-mood=waiting]");
            run(3);
            page.reload();
            awaitPlot(3);

            assertThat(page.text("#curl"))
                    .contains("/locus/api/v1/jobs/from-file", "$LOCUS_KEY")
                    .doesNotContain("sesame");
        }
    }

    @Test
    void theVerdictClaimsNoMoreThanTheBound() {
        List<String> headlines = page.strings("""
                return import("./js/verdict.js").then(({ verdictOf }) =>
                  [["kmeans", 1.00801, true], ["kmeans", 1.48, false], ["bicriteria-kmeans", 0.8211, true], ["kmeans"]]
                    .map(([algorithm, ratio, proven]) => verdictOf({
                      request: { algorithm, k: 8, epsilon: 0.05, certify: true },
                      result: { cost: 1, centers: [], bound: { ratio, proven, lowerBound: 1 / ratio } },
                    }).headline.replaceAll("\\u00a0", " ")));""");

        assertThat(headlines)
                .containsExactly(
                        "At most 0.81 % above the best possible.",
                        "Not proven to within 5 %.",
                        "At least 17 % below the best possible with 8 centres.",
                        "Not proven.");
    }

    @Test
    void aLooseBoundInManyColumnsGetsTheBlame() {
        List<String> details = page.strings("""
                return import("./js/verdict.js").then(({ verdictOf }) =>
                  ["semidefinite", "dual"].map((method) => verdictOf({
                    request: { algorithm: "kmeans", k: 8, epsilon: 0.05, certify: true },
                    result: { cost: 1, centers: [], bound: { ratio: 1.2, proven: false, lowerBound: 0.8, method } },
                  }).detail));""");

        assertThat(details.get(0)).contains("it is usually the bound that is loose");
        assertThat(details.get(1)).doesNotContain("loose");
    }

    @Test
    void neighbouringClustersDifferInColour() {
        Object alike = page.script("""
                return import("./js/colours.js").then(({ colourClusters }) => {
                  const grid = d3.cross(d3.range(20), d3.range(20));
                  const colours = colourClusters(grid);
                  const touch = (a, b) => Math.hypot(grid[a][0] - grid[b][0], grid[a][1] - grid[b][1]) === 1;
                  return d3.cross(grid.keys(), grid.keys()).filter(([a, b]) => touch(a, b) && colours[a] === colours[b]).length;
                });""");

        assertThat(alike).isEqualTo(0L);
    }

    private void run(int k) {
        page.type("#k", String.valueOf(k), Keys.ENTER);
        awaitPlot(k);
    }

    private void awaitPlot(int clusters) {
        page.until(
                clusters + " clusters",
                () -> page.shows("#result") && page.texts("#clusters tbody tr").size() == clusters);
        page.until("the plot", () -> page.script(PLOT_HAS_EVERY_COLOUR).equals(true));
    }
}
