package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.bytes;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SitingColumnsTest {
    private static final String SITES = "lon,lat,need,rent,room,built¶10,50,3,700,,yes¶11,51,0,,40,no¶12,52,5,0,60,";

    static Stream<byte[]> sitesInEveryFormat() {
        String rows = """
                {"lon": 10, "lat": 50, "need": 3, "rent": 700, "room": null, "built": true}
                {"lon": 11, "lat": 51, "need": 0, "room": 40, "built": false}
                {"lon": 12, "lat": 52, "need": 5, "rent": 0, "room": 60}""";
        String arff =
                "@relation sites¶@attribute lon real¶@attribute lat real¶@attribute need real¶@attribute rent real¶@attribute room real¶@attribute built {no,yes}¶@data¶10,50,3,700,?,yes¶11,51,0,?,40,no¶{0 12, 1 52, 2 5, 4 60}";
        return Stream.of(
                bytes(SITES),
                bytes(rows),
                bytes("[" + rows.replace("\n", ",") + "]"),
                bytes(arff),
                Writers.xlsx(workbook -> fill(workbook.newWorksheet("Sites"))),
                Writers.npy(6, 10, 50, 3, 700, NaN, 1, 11, 51, 0, NaN, 40, 0, 12, 52, 5, 0, 60, NaN));
    }

    @ParameterizedTest
    @MethodSource("sitesInEveryFormat")
    void everyFormatGivesTheSameValuesAndClustersNoneOfThem(byte[] file) {
        for (String columns : new String[] {null, "1,2"}) {
            Dataset dataset = read(
                    file,
                    options()
                            .columns(columns)
                            .loadColumn("3")
                            .costColumn("4")
                            .capacityColumn("5")
                            .openColumn("6"));

            assertThat(dataset.points().values()).containsExactly(10, 50, 11, 51, 12, 52);
            assertThat(dataset.ignoredColumns()).isEmpty();
            assertThat(dataset.warnings()).isEmpty();
            assertAreTheSites(dataset.siting());
        }
    }

    @Test
    void valuesSurviveNarrowingToCoordinates() {
        Dataset narrowed = read(SITES, byName()).geographic(MemoryReservation.UNLIMITED);

        assertThat(narrowed.columns()).containsExactly("lat", "lon");
        assertAreTheSites(narrowed.siting());
        assertAreTheSites(narrowed.geographic(MemoryReservation.UNLIMITED).siting());
        assertAreTheSites(read(SITES, byName().geographic(true)).siting());
    }

    @Test
    void droppedRowsAndTotalsLeaveNoValue() {
        String file =
                "name,lon,lat,need,rent,room,built¶a,10,50,3,700,,x¶b,,49,1,1,1,x¶c,11,51,0,,40,¶d,9,48,,2,2,x¶e,12,52,5,0,60,¶Total,,,9,703,103,3";
        Dataset dataset = read(file, byName());

        assertReads(dataset, "lon,lat", "10 50 11 51 12 52", "totals; Dropped 2 rows");
        assertAreTheSites(dataset.siting());
    }

    @Test
    void aMissingLoadIsTreatedAsAMissingWeightIs() {
        String file = "x,need,rent¶1.5,2,¶2.5,,8¶3.5,6,9";
        Dataset filled = read(
                file,
                options()
                        .weightColumn("need")
                        .loadColumn("need")
                        .costColumn("rent")
                        .missing("mean"));

        assertThat(filled.siting().loads()).containsExactly(2, 4, 6);
        assertThat(filled.points().weights()).containsExactly(2, 4, 6);
        assertThat(filled.siting().costs()).containsExactly(NaN, 8, 9);
        assertThat(refusal(file, options().loadColumn("need").costColumn("rent").missing("error")))
                .hasMessageContaining("line 3, column 2");
    }

    @Test
    void unitsAreTakenOffOnce() {
        Dataset dataset = read(
                "x,share,rent,room¶1.5,50%,\"$1,200\",5 t¶2.5,25%,$300,7 t",
                options()
                        .weightColumn("share")
                        .loadColumn("share")
                        .costColumn("rent")
                        .capacityColumn("room"));

        assertThat(dataset.siting().loads()).containsExactly(0.5, 0.25);
        assertThat(dataset.siting().costs()).containsExactly(1200, 300);
        assertThat(dataset.siting().capacities()).containsExactly(5, 7);
    }

    @Test
    void aColumnWithNothingStatedIsNoFault() {
        SitingValues siting = read(
                        "x,rent,built¶1.5,,¶2.5,,", options().costColumn("rent").openColumn("built"))
                .siting();

        assertThat(siting.costs()).containsExactly(NaN, NaN);
        assertThat(siting.open()).containsExactly(false, false);
        assertThat(siting.loads()).isNull();
    }

    @Test
    void theDemandsOfARoutingProblemServeAsLoads() {
        String file = "NAME: a¶NODE_COORD_SECTION¶1 5 6¶2 7 8¶DEMAND_SECTION¶1 0¶2 30¶EOF";

        assertThat(read(file, options().loadColumn("demand")).siting().loads()).containsExactly(0, 30);
    }

    @ParameterizedTest
    @CsvSource({"TRUE,False", "Yes,NO", "Y,n", "1,0", "1.0,0.0", "Open,CLOSED", "X,''", "x,NA"})
    void openIsWrittenInManyWays(String yes, String no) {
        Dataset dataset = read(
                "x,built¶1.5," + yes + "¶2.5," + no + "¶3.5," + yes, options().openColumn("built"));

        assertThat(dataset.siting().open()).containsExactly(true, false, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2,-3,1,1,x    | 3 | the load -3.0 is negative
            1,2,1,($5),1,x  | 4 | the cost -5.0 is negative
            1,2,1,1,-1,x    | 5 | the capacity -1.0 is negative
            1,2,1,1,big,x   | 5 | capacityColumn
            1,2,1,inf,1,x   | 4 | is not a finite number
            1,2,1,1,1,maybe | 6 | "maybe" does not say whether
            1,2,1,1,1,2     | 6 | "2" does not say whether
            """)
    void aBadValueIsRefusedWithItsPlace(String row, int column, String message) {
        String file = "lon,lat,need,rent,room,built¶5,6,,,7,¶7,8,1,,9,¶" + row;
        DatasetException refusal = refusal(file, byName().missing("mean"));

        assertThat(refusal).hasMessageContaining(message).hasMessageContaining("line 4, column " + column);
    }

    @Test
    void aColumnForSitingMustExistAndCannotBeListed() {
        assertThat(refusal(SITES, options().costColumn("price")).parameter()).isEqualTo("costColumn");
        assertThat(refusal(SITES, byName().columns("lon,rent"))).hasMessageContaining("\"rent\" is the costColumn");
    }

    @Test
    void valuesAreCountedAndMustMatchThePoints() {
        Dataset dataset = read(SITES, byName());

        assertThat(dataset.bytes() - with(dataset, SitingValues.NONE).bytes()).isEqualTo(3 * (3 * Double.BYTES + 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> with(dataset, new SitingValues(new double[2], null, null, null)));
    }

    private static ReadOptions.Builder byName() {
        return options()
                .loadColumn("need")
                .costColumn("Rent")
                .capacityColumn("room")
                .openColumn("built");
    }

    private static Dataset with(Dataset dataset, SitingValues siting) {
        return new Dataset(
                dataset.points(),
                dataset.columns(),
                dataset.ignoredColumns(),
                dataset.ids(),
                dataset.rowMap(),
                dataset.warnings(),
                dataset.preview(),
                siting);
    }

    private static void assertAreTheSites(SitingValues siting) {
        assertThat(siting.loads()).containsExactly(3, 0, 5);
        assertThat(siting.costs()).containsExactly(700, NaN, 0);
        assertThat(siting.capacities()).containsExactly(NaN, 40, 60);
        assertThat(siting.open()).containsExactly(true, false, false);
    }

    private static void fill(Worksheet sheet) {
        String[] lines = SITES.split("¶", -1);
        for (int row = 0; row < lines.length; row++) {
            String[] cells = lines[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (row == 0) {
                    sheet.value(row, column, cells[column]);
                } else if (cells[column].matches("yes|no")) {
                    sheet.value(row, column, cells[column].equals("yes"));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, Double.valueOf(cells[column]));
                }
            }
        }
    }
}
