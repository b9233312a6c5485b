package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.RowFacts;
import dev.locus.geometry.Points;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The places whose gains a bound must cover, for one kind of centre.
 *
 * @param listed null where the area is all of space
 * @param sphereRadius positive if only the places on that sphere count
 */
public record CenterPlaces(
        ServiceTerms terms, Area area, @Nullable Points listed, double sphereRadius) {
    /** Beyond this many varying dimensions, the boxes needed to cover space grow out of reach. */
    public static final int MOST_SPATIAL_DIMENSIONS = 4;

    public static CenterPlaces listing(SitingProblem problem, Points places) {
        return listing(new ServiceTerms(problem, 1), places, true);
    }

    private static CenterPlaces listing(ServiceTerms terms, Points places, boolean mayHaveBoxes) {
        boolean boxed = mayHaveBoxes && places.size() > 0 && places.dimensions() <= Area.MOST_BOXED_DIMENSIONS;
        return new CenterPlaces(terms, Area.listing(places, boxed), places, 0);
    }

    /** Other places for the same kind of centre. */
    public CenterPlaces replacedBy(Points places) {
        return listing(terms, places, area.hasBox());
    }

    /** The places of the free centres. */
    public static CenterPlaces free(SitingProblem problem) {
        SiteList sites = problem.sites();
        Points clients = problem.clients();
        if (sites != null) {
            return listing(problem, sites.places());
        }
        if (RowFacts.varyingColumns(clients).length > MOST_SPATIAL_DIMENSIONS) {
            // Every client is at least half as far from a place as from the client nearest to that place.
            return listing(new ServiceTerms(problem, 0.5 * 0.5), clients, false);
        }
        var terms = new ServiceTerms(problem, 1);
        double radius = problem.sphereRadius();
        if (radius == 0 || clients.dimensions() > MOST_SPATIAL_DIMENSIONS) {
            // A place outside the clients' box is farther from each of them than the nearest place inside.
            return new CenterPlaces(terms, Area.boxAround(clients), null, 0);
        }
        var lower = new double[clients.dimensions()];
        var upper = new double[clients.dimensions()];
        Arrays.fill(lower, -radius * (1 + terms.error));
        Arrays.fill(upper, radius * (1 + terms.error));
        return new CenterPlaces(terms, Area.box(lower, upper), null, radius);
    }
}
