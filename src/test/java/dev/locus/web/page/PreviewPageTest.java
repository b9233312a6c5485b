package dev.locus.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.web.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page shows of a file before any job. */
class PreviewPageTest {
    @TempDir
    private static Path folder;

    private static Browser page;

    @BeforeEach
    void openThePage() {
        if (page == null) {
            page = new Browser(folder);
        }
        page.visit("http://127.0.0.1:" + Server.shared().client().port() + "/");
    }

    @AfterEach
    void nothingWentWrongUnseen() {
        if (page != null) {
            page.stopEmulating();
            assertThat(page.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void closeTheBrowser() {
        if (page != null) {
            page.close();
        }
    }

    @Test
    void theFirstRowsAreShownAsParsedAndAsText() throws IOException {
        upload("# towns\nname;<b>x;y\n<i>a;1,5;2\nb;;4\nc;5;6\n");
        page.select("#idColumn", "name");
        page.find("#preview-rows .id");

        assertThat(page.text("#preview-facts")).isEqualTo("Read as a text table. Line 2 names the columns.");
        assertThat(page.texts("#preview-rows th"))
                .containsExactly("Line", "Name", "<b>x", "y", "3", "4 (dropped)", "5");
        assertThat(page.texts("#preview-rows td")).containsExactly("<i>a", "1.5", "2", "b", "–", "4", "c", "5", "6");
        assertThat(page.texts("b, i")).isEmpty();
    }

    @Test
    void aWrongGuessAtTheHeaderIsCorrectedBesideTheRows() throws IOException {
        upload("3.5,7.5\n1.5,2.5\n4.5,6.5\n");
        assertThat(page.text("#other-header")).isEqualTo("Read line 1 as names");

        page.click("#other-header");
        page.until("the header", () -> page.text("#preview-facts").endsWith("Line 1 names the columns."));
        assertThat(page.texts("#preview-rows th")).containsExactly("Line", "3.5", "7.5", "2", "3");

        page.click("#other-header");
        page.until("no header", () -> page.text("#preview-facts").endsWith("No line names the columns."));
        assertThat(page.text("#file-facts")).startsWith("3 rows");
    }

    @Test
    void aLongVectorIsOneChoiceAndFitsAPhone() throws IOException {
        page.emulateDarkPhone();
        String vector = String.join(",", Collections.nCopies(768, "0.125"));
        upload("{\"embedding\": [%1$s], \"note\": \"a\"}\n{\"embedding\": [%1$s], \"note\": \"b\"}\n"
                .formatted(vector));

        assertThat(page.texts("#column-list label")).containsExactly("embedding768 columns", "noteleft out: text");
        assertThat(page.text("#preview-more")).isEqualTo("And 748 more columns.");
        assertThat(page.shows("#other-header")).isFalse();
        assertThat(page.script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    private void upload(String content) throws IOException {
        page.choose(Files.writeString(folder.resolve("data.txt"), content));
        page.find("#notice[data-mood=waiting]");
    }
}
