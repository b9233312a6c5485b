package dev.locus.solver.internal.input;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.internal.Metric;
import dev.locus.solver.Goal;
import dev.locus.solver.Settings;

/** Which engine a goal can run on. */
public enum Engine {
    /** Squared distance to the nearest centre, and nothing else. */
    SQUARES_ONLY,

    /** Squared distance, with the siting engine where there are constraints. */
    EITHER,

    /** Distance that is not squared. */
    SITING_ONLY;

    public static Engine of(Goal goal) {
        return goal.accept(new Goal.Visitor<>() {
            @Override
            public Engine kMeans(Goal.KMeans goal) {
                return EITHER;
            }

            @Override
            public Engine bicriteria(Goal.Bicriteria goal) {
                return SQUARES_ONLY;
            }

            @Override
            public Engine facilityLocation(Goal.FacilityLocation goal) {
                return EITHER;
            }

            @Override
            public Engine chooseK(Goal.ChooseK goal) {
                return SQUARES_ONLY;
            }

            @Override
            public Engine kMedian(Goal.KMedian goal) {
                return SITING_ONLY;
            }

            @Override
            public Engine distanceFacilityLocation(Goal.DistanceFacilityLocation goal) {
                return SITING_ONLY;
            }
        });
    }

    public static boolean needsSiting(Settings settings) {
        return of(settings.goal()) == SITING_ONLY || settings.siting().constrains();
    }

    /** What a row pays under the settings. */
    public static Metric metric(Settings settings) {
        return of(settings.goal()) == SITING_ONLY ? distance(settings.geometry()) : Metric.SQUARED;
    }

    /** The distance that a planner means: along the surface on the globe, and else straight. */
    public static Metric distance(Geometry geometry) {
        return geometry == Geometry.GEOGRAPHIC ? Metric.GREAT_CIRCLE : Metric.DISTANCE;
    }
}
