package dev.locus.siting.internal.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.geometry.Points;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceTileTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 19, 64, 65})
    void aReusedTileGivesEachRowsOwnDistances(int dimensions) {
        var random = new SplittableRandom(dimensions);
        Points clients =
                Points.of(random.doubles(500L * dimensions, 1e6, 1e6 + 1).toArray(), dimensions);
        int[] rows = random.ints(400, 0, clients.size()).toArray();
        var tile = new DistanceTile(clients);
        for (int count : new int[] {7, DistanceTile.ROWS, 1, 100}) {
            double[][] places = IntStream.range(0, 1 + count % 9)
                    .mapToObj(place -> random.doubles(dimensions, 1e6, 1e6 + 1).toArray())
                    .toArray(double[][]::new);
            int first = random.nextInt(rows.length - count);
            tile.measure(rows, first, count, places);
            for (int offset = 0; offset < count; offset++) {
                for (int place = 0; place < places.length; place++) {
                    assertThat(tile.squaredDistance(offset, place))
                            .isCloseTo(
                                    clients.squaredDistance(rows[first + offset], places[place]),
                                    withinPercentage(1e-11));
                }
            }
        }
    }
}
