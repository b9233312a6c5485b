package dev.locus.web.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the map has in view. */
class MapPageTest extends OnThePage {
    /** A hundred places between 40° and 49° north, and 100° and 91° west. */
    private static final String PLAINS = IntStream.range(0, 100)
            .mapToObj(place -> (40 + place / 10) + "," + (-100 + place % 10) + "\n")
            .collect(joining("", "lat,lon\n", ""));

    /** Whether each cluster's ring is painted. */
    private static final String RINGS_IN_VIEW = """
            const plot = document.querySelector("#plot");
            const painted = new Set(new Uint32Array(plot.getContext("2d").getImageData(0, 0, plot.width, plot.height).data.buffer));
            return [...document.querySelectorAll("#clusters tbody tr")].filter((row) => {
              const { r, g, b } = d3.rgb(row.style.getPropertyValue("--cluster"));
              return painted.has(new Uint32Array(Uint8Array.of(r, g, b, 255).buffer)[0]);
            }).length;""";

    @Test
    void farRowsAreToldOfAndCanBeShown() throws IOException {
        upload("far.csv", PLAINS + "21,-157\n20,-156\n");
        ask(2);
        assertThat(page.text("#outside-text")).isEqualTo("2 rows and 1 centre lie outside the main area.");
        awaitRings(1);

        page.click("#show-all");
        awaitRings(2);
        page.click("#show-all");
        awaitRings(1);
    }

    @Test
    void rowsThatLieTogetherAreAllInView() throws IOException {
        upload("plains.csv", PLAINS);
        ask(4);

        awaitRings(4);
        assertThat(page.shows("#outside")).isFalse();
    }

    @Test
    void placesAroundTheDateLineStayTogether() {
        assertThat(page.strings("""
                        const { unwrapping } = await import("./js/bulk.js");
                        return [[175, -172], [-10, 20], [-120, 0, 140]].map((all) => all.map(unwrapping(all)).join());""")).containsExactly("175,188", "-10,20", "-120,0,140");
    }

    @Test
    void theMapHasLandAndBordersWhereTheyAre() {
        // Paris, the Atlantic; the 49th parallel between Montana and Alberta, and the middle of Montana.
        assertThat(page.strings("""
                        const { land, borders } = await d3.json("images/map.json");
                        const context = document.createElement("canvas").getContext("2d");
                        context.lineWidth = 10;
                        return [
                          ...[[235, -4886], [-3000, -4000]].map((at) => context.isPointInPath(new Path2D(land), ...at)),
                          ...[[-11100, -4900], [-11000, -4700]].map((at) => context.isPointInStroke(new Path2D(borders), ...at)),
                        ];""")).containsExactly("true", "false", "true", "false");
    }

    private void awaitRings(long count) {
        page.until(count + " rings", () -> page.script(RINGS_IN_VIEW).equals(count));
    }
}
