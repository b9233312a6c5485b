package dev.locus.datasets;

import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.datasets.DatasetException.Kind;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class XlsxTest {
    private static final byte[] THREE_SHEETS = Writers.xlsx(workbook -> {
        Worksheet notes = workbook.newWorksheet("Notes");
        notes.value(0, 0, "Version");
        notes.value(0, 1, 3);
        Worksheet hidden = workbook.newWorksheet("Old");
        hidden.setVisibilityState(VisibilityState.HIDDEN);
        fillColumn(hidden, 0, "x", 8, 9);
        fillColumn(workbook.newWorksheet("Data"), 0, "x", 1, 2);
    });

    @Test
    void partsAreFoundUnderBackslashesAndInAnyLetterCase() {
        String link = "<Relationships><Relationship Id='a' Type='x/%s' Target='%s'/></Relationships>";
        byte[] file = Writers.zip(Map.of(
                "_rels\\.rels",
                link.formatted("officeDocument", "xl/workbook.xml"),
                "xl\\_rels\\workbook.xml.rels",
                link.formatted("worksheet", "../xl/sheets/one.xml"),
                "xl\\workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                "xl\\Sheets\\One.xml",
                "<worksheet><sheetData><row><c><v>7</v></c></row></sheetData></worksheet>"));

        assertThat(read(file, options()).points().values()).containsExactly(7);
    }

    @Test
    void takesTheFirstVisibleSheetOfNumbersAndSaysSo() {
        Dataset dataset = read(THREE_SHEETS, options());

        assertThat(dataset.points().values()).containsExactly(1, 2);
        assertThat(dataset.warnings()).singleElement().asString().contains("\"Data\" was read");
    }

    @Test
    void sheetsAreChosenByNameOrPosition() {
        assertThat(read(THREE_SHEETS, options().sheet("old")).points().values()).containsExactly(8, 9);
        assertThat(read(THREE_SHEETS, options().sheet("3")).points().values()).containsExactly(1, 2);
        assertThat(refusal(THREE_SHEETS, options().sheet("New"))).hasMessageContaining("\"Notes\", \"Old\", \"Data\"");
    }

    @Test
    void numberFormatsTellDatesAndCodesFromNumbers() {
        byte[] file = Writers.xlsx(workbook -> {
            Worksheet sheet = workbook.newWorksheet("S");
            fillColumn(sheet, 1, "when", 45_322, 45_323);
            fillColumn(sheet, 2, "branch", 42, 43);
            fillColumn(sheet, 3, "wait", 1.234, 2.5);
            sheet.range(1, 1, 2, 1).style().format("dd/mm/yyyy").set();
            sheet.range(1, 2, 2, 2).style().format("00000").set();
            sheet.range(1, 3, 2, 3).style().format("[Red]0.0 \"days\"").set();
        });

        assertThat(read(file, options().decimal("comma")).points().values()).containsExactly(1.234, 2.5);
        assertThat(read(file, options()).ignoredColumns())
                .extracting(IgnoredColumn::reason)
                .containsExactly("dates", "codes with leading zeros");
        assertThat(Objects.requireNonNull(read(file, options().idColumn("when")).ids())
                        .get(0))
                .isEqualTo("2024-01-31");
    }

    @Test
    void readsInlineTextSavedResultsAndCellsWithoutReferences() {
        Dataset dataset = read(sheet("""
                <row><c t='inlineStr'><is><r><t>a</t></r><r><t>b</t></r><rPh><t>hint</t></rPh></is></c>
                  <c t='str'><f>"y"</f><v>y</v></c></row>
                <row><c><f>1+1</f><v>2</v></c><c><v>3</v></c><c r='XFD2' s='1'/></row>
                <row><c><f>1+1</f></c><c><v>3</v></c></row>"""), options());

        assertThat(dataset.columns()).containsExactly("ab", "y");
        assertThat(dataset.points().values()).containsExactly(2, 3);
        assertThat(dataset.warnings().get(0)).contains("Formulas");
    }

    @Test
    void anErrorCellIsRefusedAtItsRow() {
        byte[] file = sheet("<row r='4'><c><v>1</v></c></row><row r='9'><c t='e'><v>#REF!</v></c></row>"
                + "<row><c><v>2</v></c></row>");

        assertThat(refusal(file, options()).line()).isEqualTo(9);
    }

    @Test
    void entitiesAreNeverExpanded() {
        byte[] file = Writers.xlsxWithSheet("<!DOCTYPE w [<!ENTITY one '1'>]>"
                + "<worksheet><sheetData><row><c><v>&one;</v></c></row></sheetData></worksheet>");

        assertThat(refusal(file, options()).kind()).isEqualTo(Kind.MALFORMED);
    }

    static Stream<String> oversizedRows() {
        return Stream.of(
                "<row><c r='ZZZZ1'><v>1</v></c></row>",
                "<row><c><v>" + "1".repeat(200_000) + "</v></c></row>",
                "<row a='" + "a".repeat(1 << 20) + "'/>",
                "<a>".repeat(99),
                IntStream.range(0, 9999).mapToObj(name -> "<n" + name + "/>").collect(Collectors.joining()));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("oversizedRows")
    void whatWouldFillTheHeapIsRefused(String rows) {
        assertThat(refusal(sheet(rows), options()).kind()).isEqualTo(Kind.TOO_LARGE);
    }

    @Test
    void otherZipsAndDamagedOnesAreRefused() {
        assertThat(refusal(Writers.zip(Map.of("a.csv", "1,2")), options()).kind())
                .isEqualTo(Kind.UNSUPPORTED);
        assertThat(refusal(Arrays.copyOf(THREE_SHEETS, 900), options()).kind()).isEqualTo(Kind.MALFORMED);
    }

    private static byte[] sheet(String rows) {
        return Writers.xlsxWithSheet("<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    private static void fillColumn(Worksheet sheet, int column, String name, double first, double second) {
        sheet.value(0, column, name);
        sheet.value(1, column, first);
        sheet.value(2, column, second);
    }
}
