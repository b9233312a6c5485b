package dev.locus.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The server's messages, as the page words them. */
class WordsPageTest extends OnThePage {
    @Test
    void adviceNamesTheControlsAndLeavesTheUsersNamesAlone() throws IOException {
        upload("gaps.csv", "k,set missing=mean\n1,2\n3,\n500,6\n");
        assertThat(page.text("#file-warnings"))
                .contains("in \"set missing=mean\"")
                .endsWith("set “Missing values” to “Use the mean”.");

        ask(1);
        assertThat(page.text("#warnings")).contains("Column \"k\" carries", "set “Scaling” to “Standardize”.");

        page.find("#k").clear();
        ask();
        assertThat(page.errorOf("#k")).isEqualTo("Enter the number of clusters.");
    }

    @Test
    void theAdviceOnQuotesCanBeFollowed() throws IOException {
        upload("inches.tsv", "item\tx\n\"3 nails\t1\nscrews\t2\nbolts 5\"\t3\nnuts\t4\n");
        page.click("#reading-details summary");
        page.select("#quote", "Plain text");
        ask(1);

        assertThat(page.column("Rows")).containsExactly("4");
        assertThat(page.text("#curl")).contains("quote=none");
    }

    @Test
    void quotesWithinANameDoNotExposeIt() {
        assertThat(page.strings(
                        """
                        const { inPageWords } = await import("./js/words.js");
                        return [...arguments].map(inPageWords);""",
                        "Row \"the \"big\" k minLoad\" is too far. Raise maxDistance.",
                        "Lower minLoad or k. \"k\", \"minLoad\" and 5 km stay."))
                .containsExactly(
                        "Row \"the \"big\" k minLoad\" is too far. Raise the radius.",
                        "Lower the least load or the number of clusters. \"k\", \"minLoad\" and 5 km stay.");
    }
}
