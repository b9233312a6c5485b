package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadersTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            country,2019,2020,2021¶A,,,¶B,30.5,29.5,28.5¶C,20.5,19.5,18.5 => 2019,2020,2021 => 30.5 29.5 28.5 20.5 19.5 18.5 => header=false; Dropped 1 row
            "Data Source","WDI",¶¶"Last Updated Date","2024-06-28",¶¶"Country Name","Code","1960","1961",¶"Aruba","ABW","","",¶"Chad","TCD","1.5","2.5",¶"Peru","PER","3.5","4.5", => 1960,1961 => 1.5 2.5 3.5 4.5 => header=false; Skipped 2 lines; Dropped 1 row
            meter,1,2,3¶A,510,520,530¶B,610,620,630 => 1,2,3 => 510 520 530 610 620 630 => header=false
            Zähler,1,2,3¶Nord,510,520,530¶Süd,610,620,630 => 1,2,3 => 510 520 530 610 620 630 => header=false
            id,1,2,3¶7,5,2,9¶8,1,0,4 => 1,2,3 => 5 2 9 1 0 4 => header=false
            0,1,2,label¶10.5,20.5,30.5,a¶11.5,21.5,31.5,b => 0,1,2 => 10.5 20.5 30.5 11.5 21.5 31.5 => header=false
            country,2020¶A,1.5¶B,2.5 => 2020 => 1.5 2.5 => header=false
            Staat,2020¶Albanien,15¶Belgien,25 => 2020 => 15 25 => header=false
            country,1799,1800,1801¶A,1.5,2.5,3.5¶B,2.5,3.5,4.5 => 1799,1800,1801 => 1.5 2.5 3.5 2.5 3.5 4.5 => header=false
            province,2540,2550,2560¶A,10,20,30¶B,20,30,40 => 2540,2550,2560 => 10 20 30 20 30 40 => header=false
            Town,1990,2001,2011¶Ayr,10,20,30¶Bath,20,35,40 => 1990,2001,2011 => 10 20 30 20 35 40 => header=false
            400,402.5,405,407.5¶0.3,0.1,0.4,0.2¶0.5,0.1,0.3,0.2 => 400,402.5,405,407.5 => 0.3 0.1 0.4 0.2 0.5 0.1 0.3 0.2 => header=false
            Ort,202001,202002,202003¶Oslo,0.5,0.1,0.2¶Rom,0.7,0.3,0.4 => 202001,202002,202003 => 0.5 0.1 0.2 0.7 0.3 0.4 => header=false
            country,2019,2020¶A,2001,1950¶B,2010,1999 => 2019,2020 => 2001 1950 2010 1999 => header=false
            store,1043,877,2210¶A,1,5,3¶B,2,4,9 => column2,column3,column4 => 1043 877 2210 1 5 3 2 4 9 => header=true
            100,200,300¶1.5,2.5,3.5¶2.5,1.5,3.5 => column1,column2,column3 => 100 200 300 1.5 2.5 3.5 2.5 1.5 3.5 => header=true
            2020¶1.5¶2.5 => column1 => 2020 1.5 2.5 => header=true
            5 2¶1 7¶9 3¶4 4¶8 1¶2 6 => column1,column2 => 5 2 1 7 9 3 4 4 8 1 2 6 => skipLines=1
            name,x,y¶n,2022,2023¶a,1,2¶b,3,4 => x,y => 2022 2023 1 2 3 4 => skipLines=1 and header=true
            Club,2019,2023¶Ayr,10,700¶Bath,900,35 => column2,column3 => 2019 2023 10 700 900 35 => header=true
            Drug,0.5,1,2¶Ab,3.25,1.75,2.25¶Cde,0.25,4.75,1.25¶F,2.75,0.25,3.25 => column2,column3,column4 => 0.5 1 2 3.25 1.75 2.25 0.25 4.75 1.25 2.75 0.25 3.25 => header=true
            1,10,100,1000¶5,3,900,7¶800,20,4,990¶9,70,6,3 => column1,column2,column3,column4 => 1 10 100 1000 5 3 900 7 800 20 4 990 9 70 6 3 => header=true
            geo,unit→2019 →2020 ¶AT,PC→: →: c¶BE,PC→1.5 →2.5 p¶CZ,PC→: b@C→1.5 ¶DK,PC→3.5 →4.5 p => 2019,2020 => 1.5 2.5 3.5 4.5 => header=false; status flags; Dropped 2 rows
            GEO,EU,AT¶TIME,,¶1.5,5,6¶2.5,7,8 => GEO,EU,AT => 1.5 5 6 2.5 7 8 => Skipped 1 line above
            a,1,2,3¶b,4,5,6¶c,7,8,9 => column2,column3,column4 => 1 2 3 4 5 6 7 8 9 =>\s
            Ann,1990¶Robert,1985¶Eve,2001 => column2 => 1990 1985 2001 =>\s
            0,0¶10,10¶10,11 => column1,column2 => 0 0 10 10 10 11 =>\s
            """)
    void numbersMayBeNames(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            site,Sales,Sales¶,2022,2023¶a,1,2¶b,3,4 => Sales 2022,Sales 2023 => 1 2 3 4 => Lines 1 to 2
            site,Sales,,Cost,¶,min,max,min,max¶a,1,2,3,4¶b,5,6,7,8 => Sales min,Sales max,Cost min,Cost max => 1 2 3 4 5 6 7 8 => Lines 1 to 2
            ,Sales,,Cost,¶site,2022,2023,2022,2023¶a,1,2,3,4¶b,5,6,7,8 => Sales 2022,Sales 2023,Cost 2022,Cost 2023 => 1 2 3 4 5 6 7 8 => Lines 1 to 2
            Report¶¶site,Sales,,Total¶,2022,2023,¶a,1,2,3¶b,5,6,11 => Sales 2022,Sales 2023,Total => 1 2 3 5 6 11 => Lines 3 to 4; Report
            site,2022,,2023,¶,Q1,Q2,Q1,Q2¶a,1,2,3,4¶b,5,6,7,8 => 2022 Q1,2022 Q2,2023 Q1,2023 Q2 => 1 2 3 4 5 6 7 8 => Lines 1 to 2
            ,2022,2022,2023,2023¶,1,2,1,2¶a,1,2,3,4¶b,5,6,7,8 => 2022 1,2022 2,2023 1,2023 2 => 1 2 3 4 5 6 7 8 => Lines 1 to 2
            Sales,Sales¶2022,2023¶1,2¶3,4 => Sales 2022,Sales 2023 => 1 2 3 4 => Lines 1 to 2
            site,Sales,Cost¶,2022,2022¶a,1,2¶b,3,4 => Sales 2022,Cost 2022 => 1 2 3 4 => Lines 1 to 2
            net,1,1¶side,l,r¶,,¶0,0.5,0.6¶1,0.1,0.2¶2,0.3,0.2 => 1 l,1 r => 0.5 0.6 0.1 0.2 0.3 0.2 => Lines 1 to 2
            first,a,b¶second,x,x¶0,0.5,0.6¶1,0.1,0.2¶2,0.3,0.2 => a x,b x => 0.5 0.6 0.1 0.2 0.3 0.2 => Lines 1 to 2
            ,a,a,b¶,min,max,mean¶key,,,¶p,1,2,3¶q,4,5,6¶r,7,8,9 => a min,a max,b mean => 1 2 3 4 5 6 7 8 9 => Lines 1 to 3
            ,a,a¶,min,max¶shop,,¶7,1,2¶9,4,5¶12,7,8 => a min,a max => 1 2 4 5 7 8 => Lines 1 to 3
            ,,a,a¶,,min,max¶k,j,,¶p,1,1,2¶p,2,4,5¶q,1,7,8 => a min,a max => 1 2 4 5 7 8 => Lines 1 to 3
            ,Sales,Sales¶year,2022,2023¶site,,¶a,1,2¶b,3,4¶c,5,6 => Sales 2022,Sales 2023 => 1 2 3 4 5 6 => Lines 1 to 3
            site,Sales,Sales¶,2022/23,2023/24¶a,1,2¶b,3,4 => Sales 2022/23,Sales 2023/24 => 1 2 3 4 => Lines 1 to 2
            ,A,,B,¶,x,,x,¶,1,2,1,2¶0,5,9,7,3¶1,4,8,2,6¶2,9,1,1,5 => A x 1,A x 2,B x 1,B x 2 => 5 9 7 3 4 8 2 6 9 1 1 5 => Lines 1 to 3
            ,,a,a¶,,min,max¶p,1,1,2¶p,2,4,5¶q,1,7,8 => a min,a max => 1 2 4 5 7 8 => Lines 1 to 2
            ,Cost,¶2021,2022,2023¶4,3,1¶8,7,2¶12,1,1 => 2021,2022,2023 => 4 3 1 8 7 2 12 1 1 => header=false; Cost
            Site,Depth,,¶,0.5,1.5,5¶a,3,1,2¶b,6,4,5 => Depth 0.5,Depth 1.5,Depth 5 => 3 1 2 6 4 5 => Lines 1 to 2
            Price,Close,High¶Ticker,AAPL,AAPL¶Date,,¶2024-01-02,1,2¶2024-01-03,3,4¶2024-01-04,5,6 => Close AAPL,High AAPL => 1 2 3 4 5 6 => Lines 1 to 3
            x,x¶1,2¶3,4¶5,6 => x,x_2 => 1 2 3 4 5 6 =>\s
            name,x,y¶,1,2¶b,3,4¶c,5,6 => x,y => 1 2 3 4 5 6 =>\s
            """)
    void severalRowsOfNamesAreJoined(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            `## Size: 2¶1.5 2.5 A¶2.5 3.5 A¶## Noise level of group: 1.0¶8.5 9.5 B` => column1,column2 => 1.5 2.5 2.5 3.5 8.5 9.5 => Size; Comment lines
            `# 3 2¶1.5 2.5¶3 4¶5 6` => column1,column2 => 1.5 2.5 3 4 5 6 => # 3 2
            `% run 2¶// seed 42¶1.5 2.5¶3 4¶5 6` => column1,column2 => 1.5 2.5 3 4 5 6 => Skipped 2 lines
            `# seed 42¶1.5 2.5¶2.5 3.5` => column1,column2 => 1.5 2.5 2.5 3.5 => seed 42
            `#seed 42¶1.5 2.5¶#run 2¶2.5 3.5¶4 5` => column1,column2 => 1.5 2.5 2.5 3.5 4 5 => seed 42; Comment lines
            `# seed,42¶x,y¶1,2¶# 9,9¶3,4¶# rows: 2` => x,y => 1 2 3 4 => seed 42; Comment lines
            `# n 2¶a 1 2¶# cut at 3¶b 3 4` => column2,column3 => 1 2 3 4 => n 2; Comment lines
            `# version 2¶1¶2¶# end 3` => column1 => 1 2 => version 2; Comment lines
            `# it says "b¶1 2¶3 4¶# c"¶5 6` => column1,column2 => 1 2 3 4 5 6 => Skipped 1 line; Comment lines
            `name,x¶a,1¶# b,2¶c,3` => x => 1 2 3 => starts with #
            `tag,x¶#java,1¶#go,2` => x => 1 2 =>\s
            """)
    void commentsAreSkippedWhateverTheyEndIn(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @ParameterizedTest
    @CsvSource({"2022,2023", "min,max"})
    void mergedCellsNameEachColumnBelowThem(String left, String right) {
        byte[] file = Writers.xlsx(workbook -> {
            Worksheet sheet = workbook.newWorksheet("S");
            sheet.value(0, 0, "site");
            sheet.range(0, 0, 1, 0).merge();
            for (int column = 1; column <= 4; column++) {
                String name = column % 2 == 1 ? left : right;
                if (name.startsWith("2")) {
                    sheet.value(1, column, Integer.parseInt(name));
                } else {
                    sheet.value(1, column, name);
                }
                sheet.value(2, column, column);
                sheet.value(3, column, column + 4);
            }
            sheet.value(0, 1, "Sales");
            sheet.range(0, 1, 0, 2).merge();
            sheet.value(0, 3, "Cost");
            sheet.range(0, 3, 0, 4).merge();
            sheet.value(2, 0, "a");
            sheet.value(3, 0, "b");
        });
        Dataset dataset = read(file, options().idColumn("site"));

        assertReads(
                dataset,
                "Sales %1$s,Sales %2$s,Cost %1$s,Cost %2$s".formatted(left, right),
                "1 2 3 4 5 6 7 8",
                "joined");
        assertThat(requireNonNull(dataset.preview()).headerLines()).containsExactly(1, 2);
    }

    @Test
    void theOptionsThatAWarningNamesGiveTheOtherReading() {
        assertReads(read("meter,1,2¶A,510,520", options().header(false)), "column2,column3", "1 2 510 520", null);
        assertReads(
                read("s,S,S¶,2022,2023¶a,1,2", options().skipLines(1).header(false)),
                "column2,column3",
                "2022 2023 1 2",
                null);
    }

    @Test
    void ordinaryFirstRowsAreNeverTakenForAHeaderAndSeldomDoubted() {
        var random = new Random(1);
        int doubted = 0;
        for (int trial = 0; trial < 300; trial++) {
            int width = 1 + random.nextInt(6);
            int rows = 20 + random.nextInt(20);
            boolean whole = random.nextBoolean();
            String file = IntStream.range(0, rows)
                    .mapToObj(row -> random.ints(width, 1000, 3000)
                            .mapToObj(value -> whole ? "" + value : "" + value / 16.0)
                            .collect(Collectors.joining(";", "p" + random.nextInt(99) + ";", "¶")))
                    .collect(Collectors.joining());
            Dataset dataset = read(file, options().decimal("point"));

            assertThat(dataset.points().size()).as(file).isEqualTo(rows);
            doubted += dataset.warnings().isEmpty() ? 0 : 1;
        }
        assertThat(doubted).isLessThan(3);
    }
}
