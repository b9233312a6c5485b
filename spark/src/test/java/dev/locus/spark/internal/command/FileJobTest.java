package dev.locus.spark.internal.command;

import static dev.locus.spark.Frames.SPARK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In every table here, two centres cost 1. */
class FileJobTest {
    @TempDir
    Path folder;

    private String run(String... options) throws IOException {
        var words = new ArrayList<>(List.of("--input", folder + "/in", "--output=" + folder + "/out", "--k", "2"));
        words.addAll(List.of(options));
        return String.join("\n", FileJob.run(SPARK, Arguments.parse(words)));
    }

    private void write(String text) throws IOException {
        Files.writeString(folder.resolve("in"), text);
    }

    private List<Row> output(String... columns) {
        return SPARK.read().parquet(folder + "/out").selectExpr(columns).collectAsList();
    }

    @Test
    void textStaysAsItWasWritten() throws IOException {
        write("\uFEFFzip,name,x\r\n007,\"a \"\"b\"\", c\\\",0\r\n008,=1+1,1\r\n009,é,10\r\n010,,11\r\n");
        assertThat(run()).contains("Clustered 4 rows on \"x\".", "Not clustered: \"zip\", \"name\".", " cost=1.0 ");
        assertThat(output("zip", "name", "x").toString())
                .isEqualTo("[[007,a \"b\", c\\,0.0], [008,=1+1,1.0], [009,é,10.0], [010,null,11.0]]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,5\n1,5\n10,5\n11,5\n",
                "0,1\n0,5.5\n1,5.5\n10,5.5\n11,5.5\n",
                "0.5,,setosa\n1.5,,setosa\n10,,setosa\n11,,setosa\n",
                "\nx;x;X\n0;5;5\n1;5;5\n10;5;5\n11;5;5\n",
                "id,v,score\n1,[0],9\n2,[1],0\n3,[10],7\n4,[11],2\n",
                ",x,y\n0,0,5\n1,1,5\n2,10,5\n3,11,5\n",
                "x;y\n0;5\n1; 5\n\n1e1;5\n11.0;5",
                "\"a,b,c\"\tx\ty\nn\t0\t5\nn\t1\t5\nn\t10\t5\nn\t11\t5\n"
            })
    void theHeaderAndTheSeparatorAreFound(String text) throws IOException {
        write(text);
        assertThat(run()).contains("Clustered 4 rows", " cost=1.0 ");
    }

    @Test
    void vectorsInCellsAndWeightsAreRead() throws IOException {
        write("v,w\n\"[0, 5]\",2\n\"[1, 5]\",2\n\"[10, 5]\",1\n\"[11, 5]\",0\n");
        assertThat(run("--featuresCol", "v", "--weightCol", "w")).contains(" cost=1.0 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    n/a,5,a | a cell of "x" is "n/a".
                    1f,5,a  | a cell of "x" is "1f".
                    3,,a    | a cell of "y" is empty.
                    3,5,a,b | the line "3,5,a,b" does not have 3 cells.
                    """)
    void anInvalidLineIsShownOrKept(String line, String message) throws IOException {
        write("x,y,note\n0,5,a\n1,5,a\n" + line + "\n10,5,a\n11,5,a\n");
        assertThatIllegalArgumentException()
                .isThrownBy(this::run)
                .withMessageContaining("In row 2, counted from 0")
                .withMessageContaining("/in, " + message);
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(run("--handleInvalid", "keep")).contains("Warning: 1 of 5 rows is invalid.", " cost=1.0 ");
        assertThat(output("count(*)", "count(prediction)").toString()).isEqualTo("[[5,4]]");
    }

    @Test
    void parquetGivesItsVectorsAndKeepsItsOtherColumns() throws IOException {
        SPARK.range(4)
                .selectExpr("id", "id % 2 as part", "array(float(id % 2 * 10 + id div 2)) as embedding")
                .write()
                .partitionBy("part")
                .parquet(folder + "/in");
        assertThat(run("--model", folder + "/model.json", "--distanceCol", "distance"))
                .contains("on \"embedding[0]\"", " cost=1.0 ");
        assertThat(output("sum(id)", "count(distinct part, prediction)", "max(distance)")
                        .toString())
                .isEqualTo("[[6,2,0.5]]");
        assertThat(folder.resolve("model.json")).content().contains("[10.5]");
        assertThatIllegalArgumentException().isThrownBy(this::run).withMessageContaining("exists already");
    }

    @Test
    void anotherEncodingIsRefusedUntilItIsNamed() throws IOException {
        String text = "city\tx\nKöln\t0\nOslo\t1\nRome\t10\nBern\t11\n";
        Files.writeString(folder.resolve("in"), text, ISO_8859_1);
        assertThatIllegalArgumentException().isThrownBy(this::run).withMessageMatching("Line 2 of .* UTF-8.*");
        assertThat(run("--option", "encoding=ISO-8859-1")).contains(" cost=1.0 ");
        assertThat(output("min(city) filter (where x = 0)").toString()).isEqualTo("[[Köln]]");

        FileUtils.deleteDirectory(folder.resolve("out").toFile());
        Files.writeString(folder.resolve("in"), text, UTF_16);
        assertThatIllegalArgumentException().isThrownBy(this::run).withMessageContaining("encoding=UTF-16");
        assertThat(run("--option", "encoding=UTF-16")).contains(" cost=1.0 ");
        assertThat(output("min(city) filter (where x = 0)").toString()).isEqualTo("[[Köln]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1\n0,5\n1,5\n", "land,2019,2020\na,1,2\n"})
    void aFirstLineInDoubtIsNotGuessedAt(String text) throws IOException {
        write(text);
        assertThatIllegalArgumentException().isThrownBy(this::run).withMessageContaining("may be a header or a row");
    }

    private void writeInFolder(String file, String text) throws IOException {
        Path path = folder.resolve("in").resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, text);
    }

    @ParameterizedTest
    @CsvSource({"a.csv,more/a.csv", "2020/a.csv,2021/a.csv", "year=2020/a.csv,year=2021/a.csv"})
    void theFilesOfEveryFolderAreRead(String first, String second) throws IOException {
        writeInFolder(first, "x,y\n0,5\n1,5\n");
        writeInFolder(second, "\"x\",\"y\"\r\n10,5\r\n11,5\r\n");
        assertThat(run()).contains("Clustered 4 rows on \"x\", \"y\".", " cost=1.0 ");
        assertThat(output("*").get(0).size()).isEqualTo(first.contains("=") ? 4 : 3);
    }

    @Test
    void filesWithOtherHeadersAreRefused() throws IOException {
        writeInFolder("a.csv", ",x,y\n0,0,5\n");
        writeInFolder("b.csv", ",y,x\n0,5,10\n");
        assertThatIllegalArgumentException()
                .isThrownBy(this::run)
                .withMessageContainingAll("a.csv", "b.csv", "\",x,y\"", "\",y,x\"");
    }

    @Test
    void aBrokenFileIsNamedInOneLine() throws IOException {
        write("PAR1 and nothing more");
        assertThat(Failures.describe(catchException(this::run)))
                .hasValueSatisfying(
                        message -> assertThat(message).hasLineCount(1).contains("/in is not a Parquet file"));
    }

    @Test
    void aModelThatCannotBeWrittenIsRefusedBeforeTheFit() throws IOException {
        write("x\n0\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run("--model", folder + "/out/"))
                .withMessageContaining("the same place");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run("--model", folder + "/in/a/model.json"))
                .withMessageContaining("which is a file");
    }

    @Test
    void decimalCommasAreNotSilentlyLeftOut() throws IOException {
        write("x;y\n0;5,5\n1;5,5\n10;5\n11;5,5\n");
        assertThatIllegalArgumentException()
                .isThrownBy(this::run)
                .withMessageStartingWith("\"y\" holds numbers with a comma, such as \"5,5\".");
    }

    @Test
    void inputWithoutNumbersIsRefused() throws IOException {
        assertThatIllegalArgumentException().isThrownBy(this::run).withMessageContaining("finds no data");
        write("id,name\n1,a\n");
        assertThatIllegalArgumentException().isThrownBy(this::run).withMessageContaining("no column to cluster");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --input a --output b                | Give --k
                    --input a --k 2                     | --output is required
                    --k 2 --k 3                         | --k is given twice
                    --k --input a                       | --k needs a value
                    --k 2.5                             | --k cannot be "2.5". It means: the number of centres
                    --effort=quick                      | (draft, fast, balanced, thorough)
                    --clusters 3                        | "--clusters" is no option
                    --option sep                        | --option takes KEY=VALUE
                    """)
    void badArgumentsAreNamed(String line, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Arguments.parse(List.of(line.split(" ", -1))))
                .withMessageContaining(message);
    }
}
