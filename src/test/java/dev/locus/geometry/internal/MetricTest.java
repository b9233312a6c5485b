package dev.locus.geometry.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.geometry.Space;
import org.junit.jupiter.api.Test;

class MetricTest {
    @Test
    void theGreatCircleIsTheArcOverItsChord() {
        double diameter = 2 * Space.EARTH_RADIUS_KM;
        for (double sine = 1e-12; sine < 0.999; sine *= 1.01) {
            double arc = diameter * StrictMath.asin(sine);
            double squaredChord = sine * diameter * sine * diameter;
            assertThat(Metric.GREAT_CIRCLE.cost(squaredChord)).isCloseTo(arc, within(1e-14 * arc));
            assertThat(Metric.GREAT_CIRCLE.squaredDistance(arc)).isCloseTo(squaredChord, within(1e-14 * squaredChord));
        }
        assertThat(Metric.GREAT_CIRCLE.cost(1.0001 * diameter * diameter))
                .isCloseTo(Math.PI * diameter / 2, within(1e-9));
    }
}
