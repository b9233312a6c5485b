package dev.locus.solver.internal.input;

import dev.locus.geometry.Points;
import dev.locus.solver.Candidates;
import dev.locus.solver.Settings;
import dev.locus.solver.Siting;
import dev.locus.solver.UnusableInputException;
import java.util.stream.IntStream;

/** The refusals of loads, candidates and limits that make no sense, whether or not they could be met. */
final class SitingChecks {
    /** Leaves room for the sums of many such numbers, and for penalties that outweigh them. */
    private static final double MAX_AMOUNT = 1e250;

    /** The inverse of a load must be a number, and so must a cost for each unit of it. */
    private static final double MIN_LOAD = 1e-100;

    private SitingChecks() {}

    static void check(Points rows, Settings settings) {
        Siting siting = settings.siting();
        if (siting.constrains() && Engine.of(settings.goal()) == Engine.SQUARES_ONLY) {
            throw new UnusableInputException(
                    "algorithm", "This algorithm takes no candidates, centres on rows, limits on loads or radius.");
        }
        double[] loads = siting.loads();
        if (loads != null && loads.length != rows.size()) {
            throw new UnusableInputException(
                    "loads", "There are " + loads.length + " loads for " + rows.size() + " rows.");
        }
        for (int row = 0; row < rows.size() && (loads != null || siting.limitsLoads()); row++) {
            double load = siting.load(rows, row);
            if (load != 0 && !(load >= MIN_LOAD && load <= MAX_AMOUNT)) {
                throw new UnusableInputException(
                        loads == null ? "weights" : "loads",
                        row,
                        "The load " + load + " is too extreme to compute with. Rescale the loads and their limits.");
            }
        }
        double facilityCost = CenterCount.of(settings).facilityCost();
        if (Engine.needsSiting(settings) && facilityCost > MAX_AMOUNT) {
            throw new UnusableInputException("facilityCost", "facilityCost must be at most " + MAX_AMOUNT + ".");
        }
        Candidates candidates = siting.candidates();
        boolean costRequired = CenterCount.of(settings).isPriced() && facilityCost == 0;
        if (candidates != null) {
            check(candidates, rows, costRequired);
        } else if (costRequired && Engine.needsSiting(settings)) {
            throw new UnusableInputException("facilityCost", "facilityCost must be above 0.");
        }
    }

    private static void check(Candidates candidates, Points rows, boolean costRequired) {
        if (candidates.size() == 0) {
            throw new UnusableInputException("candidates", "There are no candidates.");
        }
        InputChecks.sameColumns("candidates", candidates.points(), rows.dimensions());
        for (int site = 0; site < candidates.size(); site++) {
            double cost = candidates.costs()[site];
            if (Double.isNaN(cost) && costRequired && !candidates.open()[site]) {
                throw new UnusableInputException(
                        "candidates", site, "This candidate has no cost. Give it one, or set facilityCost.");
            }
            if (cost < 0 || cost > MAX_AMOUNT || candidates.capacities()[site] < 0) {
                throw new UnusableInputException(
                        "candidates",
                        site,
                        "A candidate's cost must be from 0 to " + MAX_AMOUNT + ", and its capacity 0 or more.");
            }
        }
    }

    /** The numbers of the candidates that exist already. */
    static int[] openCandidates(Settings settings) {
        Candidates candidates = settings.siting().candidates();
        return candidates == null
                ? new int[0]
                : IntStream.range(0, candidates.size())
                        .filter(site -> candidates.open()[site])
                        .toArray();
    }
}
