package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.numbers;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static dev.locus.datasets.Reads.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            id => 7 9 => identifier
            CustomerID => 7 9 => identifier
            CUSTOMERID => 7 9 => identifier
            id_client => 7 9 => identifier
            Invoice No. => 7 9 => identifier
            '' => 4 0 => row index
            Unnamed: 0 => 0 1 => row index
            S/N => 1 2 => row index
            ...1 => 1 2 => row index
            row => 1 2 => row index
            zip_code => 10001 94103 => postal codes
            branch => 0042 1234 => codes with leading zeros
            when => 2024-01-31 2024-02-01 => dates
            when => 31.01.2024 01.02.2024 => dates
            order_date => 20240131 20240201 => dates
            created_at => 1706659200 1706745600 => dates
            country => NA DE => text
            ID# => 7 7 => identifier
            Order # => 7 7 => identifier
            Parcel# => 7 9 => identifier
            movieid => 7 9 => identifier
            areaid => 7 9 => identifier
            date => 18850601 19500702 => dates
            date => 188506 195007 => dates
            timestamp => 20240131235959 20240201000000 => dates
            flag => true false => text
            mass => 5kg 300g => numbers mixed with text
            notes => NA null => empty
            """)
    void leavesOutWhatMeasuresNothing(String name, String cells, String reason) {
        String file = name + ",x¶" + String.join(",1¶", words(cells)) + ",2";

        assertThat(read(file).columns()).containsExactly("x");
        assertThat(read(file).ignoredColumns())
                .extracting(IgnoredColumn::reason)
                .containsExactly(reason);
    }

    @ParameterizedTest
    @CsvSource({"id,1.5", "paid,7", "amountpaid,7", "grid,7", "row,7", "year,2024", "day,7", "time,30000", "width,7"})
    void keepsMeasurementsWithSuchNames(String name, String value) {
        assertThat(read(name + ",x¶" + value + ",1¶" + value + ",2").columns()).containsExactly(name, "x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"eggs_laid", "medicaid", "Medicaid", "words said", "highbid", "aphid", "# of rooms", "Goals #"})
    void keepsWordsThatOnlyLookLikeIdentifiers(String name) {
        assertReads(read("x," + name + "¶1,3¶2,12¶7,3"), "x," + name, "1 3 2 12 7 3", null);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            opened,x¶44259,10.5¶44150,20.5 => opened,x => 44259 10.5 44150 20.5 => may hold dates
            start,x¶1706659200,1¶1706745600,2 => start,x => 1706659200 1 1706745600 2 => may hold dates
            d¶18850601¶19500702¶20100803 => d => 18850601 19500702 20100803 => may hold dates
            salary,speed¶44259,44000¶44150,45000 => salary,speed => 44259 44000 44150 45000 =>\s
            0,hello¶1,world¶2,again => column1 => 0 1 2 => may hold row numbers
            name,born¶a,(1950)¶b,(1960) => born => -1950 -1960 => read as negative
            name,born¶a,1950-¶b,1960- => born => -1950 -1960 => read as negative
            name,profit¶a,(1950)¶b,1960 => profit => -1950 1960 =>\s
            name,a¶A,1¶B,---¶C,4 => a => 1 4 => Dropped 1 row
            name,a¶A,#NULL!¶B,1¶C,...¶D,4¶E,—— => a => 1 4 => Dropped 3 rows
            a,b¶#NULL!,1¶2,3 => a,b => 2 3 => Dropped 1 row
            geo\\time→2021 →2020 ¶AA→1.5 p→2.5 ¶BB→4.5 →3.5 => 2021,2020 => 1.5 2.5 4.5 3.5 => header=false; status flags
            unit,geo\\TIME→2020-Q1 →2020-Q2 ¶PC,AA→1 bp→2 e¶PC,BB→: c→: ¶PC,CC→3 s→4 p¶PC,DD→5 →6 u => 2020-Q1,2020-Q2 => 1 2 3 4 5 6 => status flags; Dropped 1 row
            u,geo→2020 ¶P,AT→1.5 p¶P,BE→2.5 ¶P,BG→: ¶P,CY→3.5 => 2020 => 1.5 2.5 3.5 => header=false; status flags; Dropped 1 row
            t¶5 s¶7 s => t => 5 7 => without its unit
            site,cost¶A,"$32,458"¶B,$950 => cost => 32458 950 => decimal=comma; without its unit
            """)
    void saysWhatAColumnsNumbersWereTakenFor(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {",text¶0,hello¶1,world¶2,again", ",a,b¶17,p,q¶4,r,s", "index,text¶0,hello¶1,world"})
    void anIndexBesideTextIsNothingToCluster(String file) {
        assertThat(refusal(file)).hasMessageContaining("no column of numbers").hasMessageContaining("row index");
    }

    @Test
    void longitudesMayRunTo360() {
        String file = "lat,lon¶10,359¶10,1¶20,180";
        Dataset plain = read(file);

        assertReads(read(file, options().geographic(true)), "lat,lon", "10 -1 10 1 20 180", "0 to 360");
        assertReads(plain.geographic(MemoryReservation.UNLIMITED), "lat,lon", "10 -1 10 1 20 180", "0 to 360");
        assertReads(plain, "lat,lon", "10 359 10 1 20 180", null);
        assertThat(refusal("lat,lon¶1,-5¶2,200", options().geographic(true)).line())
                .isEqualTo(3);
    }

    @Test
    void aStrayWordFarDownIsAnError() {
        DatasetException refusal = refusal("x,y¶" + "1,2¶".repeat(89_999) + "1,oops¶" + "1,2¶".repeat(10));

        assertThat(List.of(refusal.line(), refusal.column())).containsExactly(90_001, 2);
        assertThat(refusal).hasMessageContaining("oops").hasMessageContaining("\"y\"");
    }

    @Test
    void theLastRowCanDecideADecimalMark() {
        Dataset dataset = read("x;y¶" + "1.234;7¶".repeat(5000) + "0,5;7");

        assertThat(dataset.points().get(0, 0)).isEqualTo(1234);
        assertThat(dataset.points().get(4999, 0)).isEqualTo(1234);
    }

    @Test
    void aRepeatedPlaceholderIsAnErrorButAMixIsLeftOutWithAWarning() {
        String numbers = "x,y¶" + "1,2¶".repeat(10);

        assertThat(refusal(numbers + "1,unknown¶".repeat(8)).line()).isEqualTo(12);
        assertThat(read(numbers + "1,PC 1¶1,A/5¶".repeat(4)).warnings())
                .singleElement()
                .asString()
                .contains("PC 1");
    }

    @Test
    void columnsAreChosenByNameOrPositionInTheOrderGiven() {
        Dataset dataset =
                read("id,\"a, b\",Größe,junk¶01,2,3,x¶02,5,6,7", options().columns("größe, 1,\"A, B\""));

        assertThat(dataset.columns()).containsExactly("Größe", "id", "a, b");
        assertThat(dataset.points().values()).containsExactly(3, 1, 2, 6, 2, 5);
        assertThat(dataset.ignoredColumns()).containsExactly(new IgnoredColumn("junk", "not listed in columns"));
    }

    @Test
    void listedNamesMayHoldQuotes() {
        assertThat(options().columns("\"5\"\", long\",3\",y").build().columns())
                .containsExactly("5\", long", "3\"", "y");
    }

    @Test
    void badOptionsAreNamed() {
        String file = "x,y¶1,2";

        assertThat(refusal(file, options().columns("z"))).hasMessageContaining("\"x\", \"y\"");
        assertThat(refusal(file, options().columns("x,1")).parameter()).isEqualTo("columns");
        assertThat(refusal(file, options().weightColumn("3")).parameter()).isEqualTo("weightColumn");
        assertThat(refusal(file, options().idColumn("0")).parameter()).isEqualTo("idColumn");
        assertThat(refusal(file, options().sheet("1")).parameter()).isEqualTo("sheet");
        assertThatThrownBy(() -> options().columns("x,,y")).hasMessageStartingWith("columns must");
        assertThatThrownBy(() -> options().missing("zero")).hasMessageStartingWith("missing must");
        assertThatThrownBy(() -> options().delimiter("ab")).hasMessageStartingWith("delimiter must");
        assertThatThrownBy(() -> options().decimal(";")).hasMessageStartingWith("decimal must");
        assertThatThrownBy(() -> options().encoding("no such")).hasMessageStartingWith("encoding must");
        assertThatThrownBy(() -> options().skipLines(-1)).hasMessageStartingWith("skipLines must");
    }

    @Test
    void droppedRowsKeepIdsWeightsAndLinesAligned() {
        Dataset dataset = read(
                "key,x,w¶NA,,1¶007,1,2¶¶\"c¶d\",NaN,3¶,2,4¶e,3,",
                options().idColumn("key").weightColumn("W"));
        RowMap map = dataset.rowMap();

        assertThat(dataset.points().values()).containsExactly(1, 2);
        assertThat(dataset.points().weights()).containsExactly(2, 4);
        assertThat(IntStream.range(0, map.fileRows()).map(map::pointOf)).containsExactly(-1, 0, -1, 1, -1);
        assertThat(IntStream.range(0, 2).map(map::fileRowOf)).containsExactly(1, 3);
        assertThat(IntStream.range(0, 5).map(map::lineOf)).containsExactly(2, 3, 5, 7, 8);
        assertThat(IntStream.range(0, 5).mapToObj(Objects.requireNonNull(dataset.ids())::get))
                .containsExactly("NA", "007", "c\nd", "", "e");
        assertThat(dataset.warnings()).singleElement().asString().contains("Dropped 3 rows", "line 2");
    }

    @Test
    void missingValuesFollowTheOption() {
        String file = "x,y¶1,NA¶,4¶5,8";

        assertThat(read(file, options().missing("mean")).points().values()).containsExactly(1, 6, 3, 4, 5, 8);
        assertThat(refusal(file, options().missing("error")).line()).isEqualTo(3);
        assertThat(refusal("x,y¶1,¶,4").parameter()).isEqualTo("missing");
    }

    @Test
    void weightsMustBeUsable() {
        assertThat(refusal("x,w¶1,1¶2,-1", options().weightColumn("w")).line()).isEqualTo(3);
        assertThat(refusal("x,w¶1,0¶,1", options().weightColumn("w"))).hasMessageContaining("positive");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lng,size,Lat¶20,5,10",
                "long_name,Longitude (deg),store_lat,size¶a,20,10,5",
                "lat_band,lat,lon¶3,10,20",
                "x,y,z¶20,10,5",
                "10,20"
            })
    void findsLatitudeAndLongitudeAtOnceOrLater(String file) {
        assertThat(read(file, options().geographic(true)).points().values()).containsExactly(10, 20);
        assertThat(read(file).geographic(MemoryReservation.UNLIMITED).points().values())
                .containsExactly(10, 20);
    }

    @Test
    void otherColumnsDoNotDisturbGeographicReading() {
        assertThat(read("lat,lon,size¶1,2,¶3,4,oops¶5,6,7", options().geographic(true))
                        .points()
                        .size())
                .isEqualTo(3);
    }

    @Test
    void listedCoordinatesGoByNameAndThenByOrder() {
        assertThat(read("lon,lat¶2,1", options().geographic(true).columns("lon,lat"))
                        .points()
                        .values())
                .containsExactly(1, 2);
        assertThat(read("a,b¶2,1", options().geographic(true).columns("b,a"))
                        .points()
                        .values())
                .containsExactly(1, 2);
    }

    @Test
    void doubtfulCoordinatesAreRefused() {
        Dataset outOfRange = read("lon,lat¶,1¶361,2");

        assertThat(refusal("from_lat,to_lat,lon¶1,2,3", options().geographic(true))
                        .parameter())
                .isEqualTo("columns");
        assertThat(refusal("a,b,c¶1,2,3", options().geographic(true)).parameter())
                .isEqualTo("columns");
        assertThat(refusal("lat,lon¶1,2¶91,2", options().geographic(true)).line())
                .isEqualTo(3);
        assertThatThrownBy(() -> outOfRange.geographic(MemoryReservation.UNLIMITED))
                .hasMessageContaining("line 3");
    }

    @Test
    void newRowsAreAlignedToAModelsColumns() {
        List<String> model = List.of("x", "y");
        Function<String, double[]> aligned = file -> read(file)
                .alignedTo(model, MemoryReservation.UNLIMITED)
                .points()
                .values();

        assertThat(aligned.apply("Y,z,X¶2,3,1")).containsExactly(1, 2);
        assertThat(aligned.apply("1,2")).containsExactly(1, 2);
        assertThatThrownBy(() -> aligned.apply("x,z¶1,2")).isInstanceOf(DatasetException.class);
    }
}
