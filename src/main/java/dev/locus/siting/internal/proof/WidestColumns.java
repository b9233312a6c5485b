package dev.locus.siting.internal.proof;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.geometry.Points;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.verify.CenterPlaces;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem seen in only its four columns of the largest variance. No distance grows by that, so no gain falls, and a
 * certificate for this view holds for the whole problem.
 */
final class WidestColumns {
    /** Variances within this share of each other tie, as all do once standardised. The first columns then win. */
    private static final double TIE = 1e-9;

    private final int[] columns;

    WidestColumns(Points clients, ProofContext context) {
        var means = new double[clients.dimensions()];
        var negatedScatters = new double[means.length];
        double weight = 0;
        for (int client = 0; client < clients.size(); client++) {
            if (client % (1 + ProofContext.ROWS_PER_TASK / means.length) == 0) {
                context.checkpoint();
            }
            weight += clients.weight(client);
            double share = weight > 0 ? clients.weight(client) / weight : 0;
            for (int column = 0; column < means.length; column++) {
                double offset = clients.get(client, column) - means[column];
                means[column] += share * offset;
                negatedScatters[column] -= clients.weight(client) * (1 - share) * offset * offset;
            }
        }
        double last = Arrays.stream(negatedScatters).sorted().toArray()[CenterPlaces.MOST_SPATIAL_DIMENSIONS - 1];
        IntStream wider = IntStream.range(0, means.length).filter(column -> negatedScatters[column] < last * (1 + TIE));
        IntStream tied = IntStream.range(0, means.length)
                .filter(column ->
                        negatedScatters[column] >= last * (1 + TIE) && negatedScatters[column] <= last * (1 - TIE));
        columns = IntStream.concat(wider, tied)
                .limit(CenterPlaces.MOST_SPATIAL_DIMENSIONS)
                .toArray();
    }

    SitingProblem view(SitingProblem problem) {
        SiteList sites = problem.sites();
        return new SitingProblem(
                view(problem.clients()),
                problem.metric(),
                0,
                view(problem.fixed()),
                problem.freeCount(),
                problem.facilityCost(),
                sites == null ? null : new SiteList(view(sites.places()), sites.costs(), sites.capacities()),
                problem.limits(),
                problem.squaredReach());
    }

    /** It keeps its cost in the whole problem. */
    SitingSolution view(SitingSolution solution) {
        return new SitingSolution(
                view(solution.centers()), solution.sites(), solution.labels(), solution.cost(), solution.feasible());
    }

    private Points view(Points points) {
        var values = new double[points.size() * columns.length];
        Arrays.setAll(values, i -> points.get(i / columns.length, columns[i % columns.length]));
        return Points.of(values, columns.length, points.weights());
    }
}
