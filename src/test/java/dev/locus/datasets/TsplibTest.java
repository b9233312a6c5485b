package dev.locus.datasets;

import static dev.locus.datasets.Reads.assertReads;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            NAME : t¶DIMENSION: 2¶EDGE_WEIGHT_TYPE : EUC_2D¶NODE_COORD_SECTION¶1 10 20¶2 30 40¶EOF => x,y => 10 20 30 40 =>\s
            COMMENT : 2, 3¶NODE_COORD_SECTION¶ 001→1.0e+01  20 A¶ 002 30 -40 B => x,y => 10 20 30 -40 =>\s
            NAME : t¶DIMENSION: 2¶EDGE_WEIGHT_TYPE : EUC_3D¶NODE_COORD_SECTION¶1 1 2 3¶2 4 5 6¶TOUR_SECTION¶1 2 -1¶EOF => x,y,z => 1 2 3 4 5 6 =>\s
            NAME : t¶DIMENSION: 2¶EDGE_WEIGHT_SECTION¶0 5¶5 0¶DISPLAY_DATA_SECTION¶1 1 2¶2 3 4¶EOF => x,y => 1 2 3 4 => drawing
            NAME : t¶DIMENSION: 2¶NODE_COORD_SECTION¶1 1 2¶EOF¶2 3 4 => x,y => 1 2 => follows EOF; has 1 node
            NAME : t¶DIMENSION: 2¶EDGE_WEIGHT_TYPE: GEO¶NODE_COORD_SECTION¶1 16.30 -96.15¶2 1 2 => latitude,longitude => 16.3 -96.15 1 2 => geometry=geographic
            """)
    void readsTheCoordinates(String file, String columns, String values, @Nullable String warnings) {
        assertReads(read(file), columns, values, warnings);
    }

    @Test
    void demandsServeAsWeights() {
        String file = "TYPE : CVRP¶NODE_COORD_SECTION¶1 1 2¶2 3 4¶DEMAND_SECTION¶2 7¶1 0¶DEPOT_SECTION¶1¶-1¶EOF";

        assertReads(read(file), "x,y", "1 2 3 4", null);
        assertThat(read(file, options().weightColumn("demand")).points().weights())
                .containsExactly(0, 7);
    }

    @Test
    void minutesBecomeFractionsOfADegreeOnTheGlobe() {
        Dataset dataset = read(
                "EDGE_WEIGHT_TYPE: GEO¶NODE_COORD_SECTION¶1 16.30 -96.15",
                options().geographic(true));

        assertThat(dataset.points().values()).containsExactly(new double[] {16.5, -96.25}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            NAME : t¶DIMENSION: 2¶NODE_COORD_SECTION¶1 1 2¶2 3 => 5 => is no node
            NAME : t¶DIMENSION: 2¶NODE_COORD_SECTION¶1 1 2¶2 3 x => 5 => not a finite number
            NAME : t¶DIMENSION: 2¶EDGE_WEIGHT_SECTION¶0 5¶5 0¶EOF => 0 => no coordinates
            """)
    void refusesWithTheCause(String file, int line, String cause) {
        DatasetException refusal = refusal(file, options());

        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.line()).isEqualTo(line);
    }

    @Test
    void colonsMayBeLeftOutAndCoordinatesPaddedAndTheNodesEndedByMinusOne() {
        assertReads(
                read("NAME t¶DIMENSION 2¶NODE_COORD_SECTION¶001 010 005¶002 003 040¶-1¶EOF"), "x,y", "10 5 3 40", null);
    }
}
