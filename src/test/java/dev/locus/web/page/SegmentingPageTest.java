package dev.locus.web.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** From a file of customers to what their clusters are, and to the clusters of new ones. */
class SegmentingPageTest extends OnThePage {
    /** Each group of three is one standard deviation from the middle in age and in income. The code tells nothing. */
    private static final String CUSTOMERS = """
            code,age,<b>income,plan
            007,20,9000,<i>annual
            008,20,9000,<i>annual
            009,20,9000.0,<i>annual
            010,60,1000,free
            011,60,1000,free
            012,60,1000,free
            013,,1000,free
            """;

    @Test
    void categoriesLeadToSentencesAndToTheUsersOwnTable() throws IOException {
        upload("customers.csv", CUSTOMERS);
        page.click("#column-list label:has([title=plan])");
        ask(2);
        page.click("#standardize");
        page.until("scaling", () -> page.text("#curl").contains("scaling=standardize"));
        page.find("#sentences summary");

        assertThat(page.shows("#standardize")).isFalse();
        assertThat(page.text("#curl")).contains("categoricalColumns=plan", "keepColumns=*");
        assertThat(plain(page.texts(".sentence")))
                .containsExactlyInAnyOrder(
                        "younger (20.0), higher <b>income (9,000), all with plan “<i>annual”.",
                        "older (60.0), lower <b>income (1,000), all with plan “free”.");
        assertThat(plain(page.column("plan"))).containsExactlyInAnyOrder("<i>annual 100 %", "free 100 %");
        assertThat(page.texts("#across option")).endsWith("Principal component 2", "age", "<b>income", "plan");
        assertThat(page.texts("#heat-map tbody tr:first-child > *"))
                .containsExactlyInAnyOrder("age", "40.0", "20.0▼", "60.0▲");
        page.find("#sentences summary").sendKeys(Keys.ENTER);
        page.find(".typical");
        assertThat(page.texts(".typical td")).contains("007", "9000.0", "<i>annual");
        assertThat(page.texts("b, i")).isEmpty();

        List<String> lines = download("#downloads [title$='rows.csv']", "customers-rows.csv");
        assertThat(lines).hasSize(8).endsWith("013,,1000,free,-1,");
        assertThat(lines.get(0)).isEqualTo("code,age,<b>income,plan,cluster,distance");
    }

    @Test
    void aSavedModelLabelsANewFileWhenItsJobIsGone() throws IOException {
        upload("shop.csv", CUSTOMERS);
        page.click("#column-list label:has([title=plan])");
        ask(2);
        int young = page.column("age").indexOf("20.00");
        Path rows = Files.writeString(
                folder.resolve("new.csv"), "plan;note;<b>income;age\ntrial;;8000;25\nfree;007;1500;70\n");
        page.click("#label-new");
        page.choose("#new-file", rows);
        page.find("#labelled");
        assertThat(page.texts("#labelled-counts td:nth-child(2)")).containsExactly("1", "1");
        page.press(Keys.ESCAPE);

        download("#downloads [title$='model.json']", "shop-model.json");
        client.delete("jobs/" + job().path("id").asString());
        openThePage();
        page.click("#use-model");
        page.choose("#model-file", rows);
        assertThat(page.text("#model-field .error")).startsWith("This file is no model");
        page.choose("#model-file", folder.resolve("shop-model.json"));
        page.choose("#new-file", rows);

        assertThat(download("#save-labelled", "new-labelled.csv"))
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .containsExactly(
                        "plan,note,<b>income,age,cluster",
                        "trial,,8000,25," + young,
                        "free,007,1500,70," + (1 - young));
    }

    @Test
    void clusteredColumnsComeBeforeKeptOnesAndTwoValuesTakeOneLine() throws IOException {
        String kept = IntStream.range(0, 15).mapToObj(column -> ",t" + column).collect(joining());
        String low = "0" + ",yes".repeat(15);
        String high = "50" + ",no".repeat(15);
        upload(
                "kept.csv",
                "x" + kept + ",plan\n"
                        + (low + ",a\n").repeat(3) + low + ",b\n"
                        + (high + ",b\n").repeat(3) + high + ",a\n");
        page.click("#column-list label:has([title=plan])");
        ask(2);
        page.find("#sentences summary");

        assertThat(page.texts("#heat-map tbody th")).hasSize(14).startsWith("x", "plan: b", "t0: yes", "t1: yes");
        assertThat(page.text("#more-lines")).isEqualTo("Show 3 more");
        assertThat(plain(page.texts(".sentence"))).hasSize(2).allMatch(text -> text.contains("), 75 % with plan"));
    }

    @Test
    void theLabellingDialogWarnsAndFitsAPhone() throws IOException {
        upload("phone.csv", CUSTOMERS);
        ask(2);
        page.script("""
                const send = fetch;
                window.fetch = async (address, options) => {
                  const answer = await send(address, options);
                  return String(address).includes("predictions")
                    ? Response.json({ ...(await answer.json()), warnings: ["<b>Fill, or upload the file with missing=drop."] })
                    : answer;
                };""");
        page.click("#label-new");
        page.emulateDarkPhone();
        page.choose("#new-file", folder.resolve("phone.csv"));
        page.find("#labelled");

        assertThat(page.texts("#new-warnings li"))
                .contains("<b>Fill, or set “Missing values” to “Drop the row”.")
                .anyMatch(text -> text.contains("“Use the mean”. Gaps then take the mean of this new file"));
        assertThat(page.strings("""
                        return [...document.querySelectorAll("#labelling, #labelled .scroller, #save-labelled")]
                          .filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.id || it.className);""")).isEmpty();
    }

    @Test
    void tooManyValuesAreRefusedAtTheirColumn() throws IOException {
        upload(
                "notes.csv",
                IntStream.range(0, 3000).mapToObj(row -> row % 7 + ",n" + row).collect(joining("\n", "x,note\n", "")));
        page.click("#column-list label:has([title=note])");

        assertThat(page.text("#column-list label:has([title=note]) + .error"))
                .contains("\"note\"")
                .doesNotContain("Columns");
    }

    @Test
    void clustersInTheMiddleAreCalledSoAndManyComeInPages() throws IOException {
        upload("line.csv", IntStream.range(0, 13).mapToObj(x -> x + ".5").collect(joining("\n", "x\n", "")));
        ask(13);
        page.find("#sentences summary");
        List<String> first = page.texts(".sentence");
        page.select("#profile-page", "12 to 12");
        page.until("the second page", () -> page.texts(".sentence").size() == 1);

        // The standard deviation is 3.74, so 5.5, 6.5 and 7.5 lie within half of one from the mean.
        assertThat(first).hasSize(12);
        assertThat(Stream.concat(first.stream(), page.texts(".sentence").stream()))
                .filteredOn(sentence -> sentence.startsWith("middling x"))
                .hasSize(3);
    }

    @Test
    void aSentenceClaimsNothingOfSmallDifferences() {
        Object sentence = page.script("""
                const { sentenceOf } = await import("./js/sentence.js");
                const lines = [
                  { name: "x", format: String, cells: [{ amount: 3, shift: 0.4, width: 0.9 }] },
                  { name: "plan", value: "free", overall: 0.5, cells: [{ amount: 0.65, shift: 0.3 }] },
                ];
                return sentenceOf(0, lines, { size: 100, typicalRows: [] }).join("");""");

        assertThat(sentence).isEqualTo("no single column sets it apart from the average.");
    }

    @Test
    void aFileThatIsTooLargeToKeepIsStillClustered() throws IOException {
        page.script("""
                const send = fetch;
                window.fetch = (address, options) =>
                  String(address).includes("keepColumns") ? Promise.resolve(new Response("", { status: 413 })) : send(address, options);""");
        upload("large.csv", CUSTOMERS);
        ask(2);

        assertThat(page.column("Rows")).containsExactly("3", "3");
        assertThat(page.text("#unkept")).contains("only the clustered columns");
    }

    private static List<String> download(String button, String name) throws IOException {
        page.click(button);
        page.until(name, () -> Files.exists(folder.resolve(name)));
        return Files.readAllLines(folder.resolve(name));
    }

    private static List<String> plain(List<String> texts) {
        return texts.stream().map(text -> text.replace('\u00a0', ' ')).toList();
    }
}
