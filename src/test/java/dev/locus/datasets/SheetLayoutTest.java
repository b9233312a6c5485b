package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets that were laid out for people: merged headers, and notes below the data. */
class SheetLayoutTest {
    private static final String GROUPED = ",Sales,,Cost,,¶Site,min,max,min,max,Staff¶a,1,2,3,4,9¶b,5,6,7,8,4";

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            Site,Depth,¶,5.5,0.5¶a,1,2¶b,3,4 => A1:A2 B1:C1 => Depth 5.5,Depth 0.5 => 1 2 3 4
            No,Dose,¶,7,3¶1,9,2¶2,3,8 => A1:A2 B1:C1 => Dose 7,Dose 3 => 9 2 3 8
            Site,2022,,,¶,In,,Out,¶,H1,H2,H1,H2¶a,1,2,3,4¶b,5,6,7,8 => A1:A3 B1:E1 B2:C2 D2:E2 => 2022 In H1,2022 In H2,2022 Out H1,2022 Out H2 => 1 2 3 4 5 6 7 8
            Report,,¶Site,x,y¶a,1,2¶b,3,4 => A1:C1 => x,y => 1 2 3 4
            Site,x,y¶a,1,2¶,3,4¶b,5,6 => A2:A3 => x,y => 1 2 3 4 5 6
            """)
    void mergedCellsShowWhichRowsAreNames(String cells, String merges, String columns, String values) {
        Dataset dataset = read(sheet(cells, merges), options());

        assertThat(String.join(",", dataset.columns())).isEqualTo(columns);
        assertThat(dataset.points().values()).containsExactly(Reads.numbers(values));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2000})
    void aGroupEndsWhereItsMergedCellEnds(int furtherRows) {
        byte[] file = sheet(GROUPED + "¶c,2,4,1,3,7".repeat(furtherRows), "B1:C1 D1:E1");

        assertThat(read(file, options()).columns())
                .containsExactly("Sales min", "Sales max", "Cost min", "Cost max", "Staff");
    }

    @Test
    void aColumnIsFoundByItsOwnNameWithoutItsGroup() {
        Dataset dataset = read(
                sheet(GROUPED, "B1:C1 D1:F1"), options().columns("max,Cost min").weightColumn("staff"));

        assertReads(dataset, "max,Cost min", "2 3 6 7", "joined");
        assertThat(dataset.points().weights()).containsExactly(9, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Special value¶:,not available¶Flags¶p,provisional", "Source:,Statistics office"})
    void aLegendBelowTheDataIsSkipped(String legend) {
        byte[] file = sheet("geo,x,y¶a,1,2¶b,3,4¶c,5,6¶d,7,8¶e,2,1¶f,4,3¶g,6,5¶¶" + legend, "");

        assertReads(read(file, options()), "x,y", "1 2 3 4 5 6 7 8 2 1 4 3 6 5", "below the data");
    }

    /** @param merges ranges such as A1:B2, within the first 26 columns and 9 rows */
    private static byte[] sheet(String cells, String merges) {
        return Writers.xlsx(workbook -> {
            Worksheet sheet = workbook.newWorksheet("S");
            String[] lines = cells.split("¶", -1);
            for (int row = 0; row < lines.length; row++) {
                fillRow(sheet, row, lines[row].split(",", -1));
            }
            for (String range : merges.isEmpty() ? List.<String>of() : Reads.words(merges)) {
                sheet.range(range.charAt(1) - '1', range.charAt(0) - 'A', range.charAt(4) - '1', range.charAt(3) - 'A')
                        .merge();
            }
        });
    }

    private static void fillRow(Worksheet sheet, int row, String[] cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("[0-9.]+")) {
                sheet.value(row, column, Double.valueOf(cells[column]));
            } else if (!cells[column].isEmpty()) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
