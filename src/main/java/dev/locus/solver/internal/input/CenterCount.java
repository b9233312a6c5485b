package dev.locus.solver.internal.input;

import dev.locus.solver.Goal;
import dev.locus.solver.Settings;
import java.math.BigDecimal;

/**
 * What a goal says about the number of centres, fixed ones included.
 *
 * @param field the request's field that says it
 * @param fewest the least number of any solution that the job makes; 0 under a price
 * @param most the greatest; {@link Integer#MAX_VALUE} under a price
 * @param facilityCost 0 unless there is a price
 */
public record CenterCount(String field, int fewest, int most, double facilityCost) {
    /** Epsilon is the share of extra centres of {@link Goal.Bicriteria}. */
    public static CenterCount of(Goal goal, double epsilon) {
        return goal.accept(new Goal.Visitor<>() {
            @Override
            public CenterCount kMeans(Goal.KMeans goal) {
                return new CenterCount("k", goal.k(), goal.k(), 0);
            }

            @Override
            public CenterCount bicriteria(Goal.Bicriteria goal) {
                return new CenterCount("k", goal.k(), withExtraCenters(goal.k(), epsilon), 0);
            }

            @Override
            public CenterCount facilityLocation(Goal.FacilityLocation goal) {
                return new CenterCount("facilityCost", 0, Integer.MAX_VALUE, goal.facilityCost());
            }

            @Override
            public CenterCount kMedian(Goal.KMedian goal) {
                return kMeans(new Goal.KMeans(goal.k()));
            }

            @Override
            public CenterCount distanceFacilityLocation(Goal.DistanceFacilityLocation goal) {
                return facilityLocation(new Goal.FacilityLocation(goal.facilityCost()));
            }

            @Override
            public CenterCount chooseK(Goal.ChooseK goal) {
                return new CenterCount("kMin", goal.kMin(), goal.kMax(), 0);
            }
        });
    }

    public static CenterCount of(Settings settings) {
        return of(settings.goal(), settings.epsilon());
    }

    /** Floor((1 + epsilon) k), in decimal arithmetic, because 1.15 * 100 is 114.99999999999999 in binary. */
    private static int withExtraCenters(int k, double epsilon) {
        long extra = BigDecimal.valueOf(epsilon).multiply(BigDecimal.valueOf(k)).longValue();
        return (int) Math.min(Integer.MAX_VALUE, k + extra);
    }

    public boolean isPriced() {
        return fewest == 0;
    }
}
