package dev.locus.solver.internal.siting;

import dev.locus.compute.Workers;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.solver.Assignment;
import dev.locus.solver.Candidates;
import dev.locus.solver.Model;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.result.EvaluatedModel;
import dev.locus.solver.internal.result.Labeller;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A feasible solution in the input's units, priced from scratch on all rows.
 *
 * @param idleCandidates how many candidates are open only because k asks for it, and serve no row
 */
record SitingResult(EvaluatedModel evaluated, double openingCost, int idleCandidates) {
    static SitingResult of(SitingInput input, SitingSolution solution, Workers workers) {
        SitingProblem problem = input.problem();
        PreparedInput prepared = input.prepared();
        Points places = inInputUnits(input, solution);
        Assignment squared = assign(input, solution.labels(), model(input, places), workers);

        var used = new boolean[solution.size()];
        for (int row = 0; row < squared.labels().length; row++) {
            used[squared.labels()[row]] |= input.matters(row, problem.limits() != null);
        }
        boolean keepsIdle =
                !problem.countIsFree() && prepared.settings().siting().candidates() != null;
        int fixed = problem.fixed().size();
        int[] kept = IntStream.range(0, used.length)
                .filter(center -> center < fixed || used[center] || keepsIdle)
                .toArray();
        Model model = model(input, places.select(kept));
        if (kept.length < used.length) {
            int[] labels = Arrays.stream(solution.labels())
                    .map(label -> Arrays.binarySearch(kept, label))
                    .toArray();
            squared = assign(input, labels, model, workers);
        }
        int[] sites = problem.sites() == null
                ? null
                : Arrays.stream(kept)
                        .map(center -> center < fixed
                                ? input.candidateOfFixed(center)
                                : input.originOf(solution.sites()[center]))
                        .toArray();
        return new SitingResult(
                EvaluatedModel.of(model, prepared.rows(), squared, prepared.settings(), sites),
                Arrays.stream(kept)
                        .skip(fixed)
                        .mapToDouble(center -> problem.openingCost(solution.sites()[center]))
                        .sum(),
                (int) Arrays.stream(kept)
                        .skip(fixed)
                        .filter(center -> !used[center])
                        .count());
    }

    double cost() {
        return evaluated.serviceCost() + openingCost;
    }

    private static Model model(SitingInput input, Points centers) {
        return new Model(centers, input.prepared().space(), input.problem().metric() == Metric.GREAT_CIRCLE);
    }

    /** A fixed centre, a site, and a row on which a free centre stands come back exactly as they were given. */
    private static Points inInputUnits(SitingInput input, SitingSolution solution) {
        PreparedInput prepared = input.prepared();
        Points rows = prepared.rows();
        int columns = rows.dimensions();
        double[] values = prepared.space().restore(solution.centers()).values();
        Candidates candidates = prepared.settings().siting().candidates();
        if (input.problem().sites() != null) {
            Points origins = candidates == null ? rows : candidates.points();
            for (int center = prepared.fixed().size(); center < solution.size(); center++) {
                System.arraycopy(
                        origins.values(),
                        input.originOf(solution.sites()[center]) * columns,
                        values,
                        center * columns,
                        columns);
            }
        } else if (prepared.settings().geometry() != Geometry.COSINE) {
            for (int client = 0; client < solution.labels().length; client++) {
                int center = solution.labels()[client];
                if (input.problem().clients().squaredDistance(client, solution.centers(), center) == 0) {
                    rows.copyRow(input.rowOf(client), values, center * columns);
                }
            }
        }
        System.arraycopy(
                prepared.fixed().values(), 0, values, 0, prepared.fixed().values().length);
        return Points.of(values, columns);
    }

    /** Every row goes to its nearest centre, except that a client with a limited load goes where the search sent it. */
    private static Assignment assign(SitingInput input, int[] labels, Model model, Workers workers) {
        SitingProblem problem = input.problem();
        Assignment squared = Labeller.squared(model, input.prepared().rows(), workers);
        Points centers = model.space().embed(model.centers());
        for (int client = 0; client < labels.length; client++) {
            if (problem.load(client) > 0) {
                squared.labels()[input.rowOf(client)] = labels[client];
                squared.distances()[input.rowOf(client)] =
                        problem.clients().squaredDistance(client, centers, labels[client]);
            }
        }
        return squared;
    }
}
