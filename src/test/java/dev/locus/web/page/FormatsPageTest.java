package dev.locus.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Files that are no plain table, from the drop to the result. */
class FormatsPageTest extends OnThePage {
    @Test
    void arffLeavesItsClassOut() throws IOException {
        upload("toy.arff", "@relation toy\n@attribute x numeric\n@attribute class {1,2}\n@data\n1,1\n4,2\n");
        ask(1);

        assertThat(page.texts("#column-list label")).containsExactly("x", "classleft out: nominal");
        assertThat(page.column("x")).containsExactly("2.500");
    }

    @Test
    void tsplibOnTheGlobeGetsNoCommandThatWouldReadItOtherwise() throws IOException {
        upload(
                "geo.tsp",
                "NAME : g\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : GEO\nNODE_COORD_SECTION\n1 0 10.30\n2 0 12.30\n");
        ask(1);

        assertThat(page.column("longitude")).containsExactly("11.300");
        assertThat(page.text("#warnings")).contains("degrees and minutes").doesNotContain("geometry=");
        assertThat(page.shows("#command")).isFalse();
    }

    @Test
    void theFirstLineOfWordVectorsNamesNothing() throws IOException {
        upload("words.txt", "2 3\nthe 0.1 0.2 0.3\nof 0.4 0.5 0.6\n");

        assertThat(page.text("#preview-facts"))
                .isEqualTo("Read as word vectors. Line 1 counts the words and their numbers.");
    }

    @Test
    void aVectorInACellIsTicked() throws IOException {
        upload("cells.csv", "tokens,embedding\n3,\"[1, 2]\"\n5,\"[3, 6]\"\n");
        assertThat(page.text("#file-warnings")).endsWith("To cluster them, tick it.");
        page.click("#column-list label:nth-child(2)");
        page.click("#column-list label:nth-child(1)");
        ask(1);

        assertThat(page.texts("#clusters thead th")).endsWith("Spread", "embedding[0]", "embedding[1]");
        assertThat(page.texts("#clusters td")).endsWith("2.000", "4.000");
    }

    @Test
    void pointsInACellLieOnTheGlobe() throws IOException {
        upload("docks.csv", "geom,docks\nPOINT (10 50),12\nPOINT (10 52),20\n");
        ask(1);

        assertThat(page.column("Spread (km)")).containsExactly("111");
        assertThat(page.column("geom.lat")).containsExactly("51.000");
    }
}
