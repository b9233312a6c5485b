package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[%s, %s]",
                "[%s,%s]",
                "[ %s  %s]",
                "[%s¶ %s]",
                "{%s,%s}",
                "(%s, %s)",
                "[[%s, %s]]",
                "[%s; %s]",
                "%s %s",
                "%s,%s",
                "array([%s, %s], dtype=float32)",
                "tensor([%s, %s])",
                "[np.float32(%s), np.float32(%s)]",
                "c(%s, %s)"
            })
    void aVectorInOneCellIsChosenByItsName(String form) {
        String file = "n_tokens,embedding¶3,\"" + form.formatted("0.1", "-2.e-01") + "\"¶5,\""
                + form.formatted("0.3", "4.") + "\"";

        assertReads(read(file, options().columns("embedding")), "embedding[0],embedding[1]", "0.1 -0.2 0.3 4", null);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {"n":300,"v":[0.1,0.2]}¶{"n":500,"v":[0.3,0.4]} => v[0],v[1] => 0.1 0.2 0.3 0.4 =>\s
            {"n":1,"v":null}¶{"n":300,"v":[0.1,0.2]} => v[0],v[1] => 0.1 0.2 => Dropped 1 row
            [{"n":3,"v":"[0.1, 0.2]"},{"n":5,"v":"[0.3, 0.4]"}] => v[0],v[1] => 0.1 0.2 0.3 0.4 =>\s
            n→v¶a→[1, 2, 3]¶b→[]¶c→[4, nan, 6]¶d→[7, 8, 9] => v[0],v[1],v[2] => 1 2 3 7 8 9 => Dropped 2 rows
            n,v¶a,[1 2 3 4]¶b,[5 6 7 8] => v[0],v[1],v[2],v[3] => 1 2 3 4 5 6 7 8 =>\s
            n,v¶a,"array([1, 2,¶ 3, 4,¶ 5, 6])" => v[0],v[1],v[2],v[3],v[4],v[5] => 1 2 3 4 5 6 =>\s
            """)
    void aListOrTextIsChosenInAnyFormat(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file, options().columns("v")), columns, values, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {"n":300,"v":[0.1,0.2]}¶{"n":500,"v":[0.3,0.4]} => n,v[0],v[1] => 300 0.1 0.2 500 0.3 0.4 => together with "n"
            n,v¶3,"[0.1, 0.2]"¶5,"[0.3, 0.4]" => n => 3 5 => holds vectors
            id,text,v¶3,a,"[0.1, 0.2]"¶5,b,"[0.3, 0.4]" => v[0],v[1] => 0.1 0.2 0.3 0.4 =>\s
            v¶[1, 2, 3]¶[4, 5, 6] => v[0],v[1],v[2] => 1 2 3 4 5 6 =>\s
            a→[1, 2]¶b→[3, 4] => column2[0],column2[1] => 1 2 3 4 =>\s
            n,tags,range¶3,"[1, 2]","(0, 5]"¶5,[7],"(5, 9]" => n => 3 5 =>\s
            geom,docks¶POINT (10 50),12¶POINT (12 52),20 => geom.lon,geom.lat,docks => 10 50 12 12 52 20 => together with "docks"
            POINT Z (1 2 3)¶POINT Z (4 5 6) => column1.lon,column1.lat,column1.z => 1 2 3 4 5 6 =>\s
            g¶POINT M (1 2 3)¶POINT ZM (4 5 6 7) => g.lon,g.lat => 1 2 4 5 => height
            g¶SRID=27700;POINT(530000 180000) => g.x,g.y => 530000 180000 =>\s
            n,e,g¶50,10,POINT (10 50) => n,e => 50 10 =>\s
            g,lat_band,long_term¶POINT (10 50),1,7¶POINT (11 51),2,9 => lat_band,long_term => 1 7 2 9 => "g" was left out
            g,a¶POINT (0 0),0¶POINT (3 4),9¶POINT (5 1),2 => g.lon,g.lat,a => 0 0 0 3 4 9 5 1 2 => together with "a"
            g,a¶unknown,1¶POINT (3 4),9 => a => 1 9 => it holds "unknown"
            e,a¶error,1¶[0.5 1.5],9 => a => 1 9 => it holds "error"
            lat,lon,g¶50,10,POINT (10 50) => lat,lon => 50 10 =>\s
            g,area¶"POLYGON ((0 0, 1 0, 1 1, 0 0))",5 => area => 5 => is no WKT point
            """)
    void unaskedNothingIsMixedOrLeftOutInSilence(
            String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT (%s)",
                "point(%s)",
                "POINT\u00A0(%s)",
                "SRID=4326;POINT(%s)",
                "POINT Z (%s 7)",
                "POINTM(%s 7)",
                "MULTIPOINT ((%s))"
            })
    void aPointHasItsLongitudeFirst(String form) {
        String file =
                "geom,docks¶" + form.formatted("10 50") + ",12¶POINT EMPTY,1¶" + form.formatted("-120.5 -52") + ",20";

        for (Dataset dataset : List.of(
                read(file, options().geographic(true)),
                read(file, options().geographic(true).columns("geom")),
                read(file).geographic(MemoryReservation.UNLIMITED))) {
            assertThat(dataset.points().values()).containsExactly(50, 10, -52, -120.5);
            assertThat(dataset.rowMap().dropped()).containsExactly(1);
        }
    }

    @Test
    void partsAndOtherColumnsCanBeListedTogether() {
        assertReads(read("n,v¶3,[1 2]¶5,[3 4]", options().columns("v[1],n")), "v[1],n", "2 3 4 5", null);
        assertReads(read("n,v¶3,[1 2]¶5,[3 4]", options().columns("2,1")), "v[0],v[1],n", "1 2 3 3 4 5", null);
    }

    @Test
    void pointsAreReadBeyondTheFirstRows() {
        Dataset dataset = read("n,g¶" + "a,POINT (-100.25 40)¶".repeat(500));

        assertThat(dataset.points().size()).isEqualTo(500);
        assertThat(dataset.points().row(499)).containsExactly(-100.25, 40);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            n,v¶a,[1 2]¶b,[1 2 3] => 3 => has 3 numbers
            n,v¶a,[0.1 0.2 ... 0.8 0.9] => 2 => three dots
            n,v¶a,[1 2]¶b,[1 inf] => 3 => finite
            n,v¶a,[1 2]¶b,7¶c,[3 4] => 3 => one number
            n,v¶a,POINT (1 2)¶b,"LINESTRING (1 2, 3 4)" => 3 => no WKT point
            """)
    void aFaultyCellIsNamed(String file, int line, String cause) {
        DatasetException refusal = refusal(file, options().columns("v"));

        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.line()).isEqualTo(line);
    }
}
