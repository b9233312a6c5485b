package dev.locus.siting.internal.place;

import dev.locus.geometry.Points;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An open centre.
 *
 * @param site its number in the list of sites, or {@link SitingProblem#NO_SITE}
 * @param fixedIndex its number among the fixed centres, or {@link #FREE}
 * @param surcharge what a unit of load was last worth here; it only speeds up the next assignment
 */
@SuppressWarnings("ArrayRecordComponent")
public record Center(double[] place, int site, int fixedIndex, double capacity, double openingCost, double surcharge) {
    public static final int FREE = -1;

    public static List<Center> fixedOf(SitingProblem problem) {
        return IntStream.range(0, problem.fixed().size())
                .mapToObj(index -> new Center(
                        problem.fixed().row(index), SitingProblem.NO_SITE, index, problem.fixedCapacity(index), 0, 0))
                .toList();
    }

    /** For a problem without a list of sites. */
    public static Center anywhere(SitingProblem problem, double[] place) {
        return free(problem, place, SitingProblem.NO_SITE);
    }

    public static Center onSite(SitingProblem problem, int site) {
        return free(problem, Objects.requireNonNull(problem.sites()).places().row(site), site);
    }

    private static Center free(SitingProblem problem, double[] place, int site) {
        return new Center(place, site, FREE, problem.capacity(site), problem.openingCost(site), 0);
    }

    /** The places of some centres, at least one. */
    public static Points places(List<Center> centers) {
        return Points.ofRows(centers.stream().map(Center::place).toList(), centers.get(0).place.length);
    }

    public boolean isFixed() {
        return fixedIndex != FREE;
    }

    Center movedTo(double[] other) {
        return new Center(other, site, fixedIndex, capacity, openingCost, surcharge);
    }

    public Center withSurcharge(double other) {
        return new Center(place, site, fixedIndex, capacity, openingCost, other);
    }
}
