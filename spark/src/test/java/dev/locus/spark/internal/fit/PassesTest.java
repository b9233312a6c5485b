package dev.locus.spark.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Model;
import dev.locus.spark.Frames;
import dev.locus.spark.internal.model.Centers;
import dev.locus.spark.internal.rows.CachedRows;
import dev.locus.spark.internal.rows.Features;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PassesTest {
    /** Row i is d times the value i. */
    private static CachedRows counting(int rows, int d) {
        Dataset<Row> frame =
                Frames.SPARK.range(0, rows, 1, 3).selectExpr("array_repeat(float(id), " + d + ") as features");
        Features features = Features.inColumn(frame.schema(), "features");
        return CachedRows.read(
                frame,
                new CachedRows.Source(features, features.check(false), null, false, StorageLevel.MEMORY_AND_DISK()));
    }

    private static Centers at(double... places) {
        return new Centers(new Model(Points.of(places, 1), Space.unscaled(Geometry.EUCLIDEAN)));
    }

    @Test
    void aLocalCacheMakesRoomForTheSearch() {
        try (CachedRows rows = counting(100, 1)) {
            rows.leaveRoomOnDriver(0);
            assertThat(Frames.context().getPersistentRDDs().values())
                    .singleElement()
                    .matches(cache -> cache.getStorageLevel().useMemory());
            rows.leaveRoomOnDriver(Runtime.getRuntime().maxMemory());
            assertThat(Frames.context().getPersistentRDDs().values())
                    .singleElement()
                    .matches(cache -> !cache.getStorageLevel().useMemory());
            assertThat(new Passes(rows, 0).evaluate(at(0)).tally().sse()).isEqualTo(99 * 100 * 199 / 6);
        }
    }

    @Test
    void aSampleOfSeveralSlicesArrivesWholeAndInOrder() {
        try (CachedRows rows = counting(13_000, 1000)) {
            Points all = new Passes(rows, 0).drawAll();
            assertThat(IntStream.range(0, all.size())
                            .map(row -> (int) all.get(row, 999))
                            .toArray())
                    .isEqualTo(IntStream.range(0, 13_000).toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20_000, 400_000})
    void aSampleHasItsSizeAndTheWeightOfAllRows(int n) {
        try (CachedRows rows = counting(n, 1)) {
            var passes = new Passes(rows, 0);
            Evaluation known = passes.evaluate(at(0, n / 2.0));
            for (Points sample : new Points[] {passes.drawByWeight(4000), passes.drawByCost(known, 4000)}) {
                assertThat(sample.size()).isBetween(3750, 4250);
                assertThat(Arrays.stream(sample.weights()).sum()).isCloseTo(n, withinPercentage(7));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void anEmptyCenterOpensAgainUnderACapAndClosesUnderAPrice(int maxSteps) {
        try (CachedRows rows = counting(100, 1)) {
            var passes = new Passes(rows, 0);
            Evaluation start = passes.evaluate(at(10, -1000, 80));
            Points sample = passes.drawAll();
            Evaluation capped = new Polish(passes, settings(new Goal.KMeans(3), maxSteps), sample).run(start, true);
            Evaluation priced =
                    new Polish(passes, settings(new Goal.FacilityLocation(1), maxSteps), sample).run(start, true);
            assertThat(capped.tally().sizes).hasSize(3).doesNotContain(0);
            assertThat(priced.tally().sizes).hasSize(2).doesNotContain(0);
        }
    }

    private static FitSettings settings(Goal goal, int maxSteps) {
        return new FitSettings(goal, 0.05, Effort.FAST, 0, Geometry.EUCLIDEAN, Scaling.NONE, 0, maxSteps, 0);
    }
}
