package dev.locus.solver.internal.siting;

import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import java.util.ArrayList;

/** Says by how much the best attempt of a search that found nothing feasible fell short. */
final class NearestMiss {
    private NearestMiss() {}

    static String describe(SitingInput input, SitingSolution attempt) {
        SitingProblem problem = input.problem();
        if (attempt.size() == 0) {
            return "";
        }
        var loads = new double[attempt.size()];
        double farthest = 0;
        for (int client = 0; client < attempt.labels().length; client++) {
            loads[attempt.labels()[client]] += problem.load(client);
            farthest = Math.max(
                    farthest, problem.clients().squaredDistance(client, attempt.centers(), attempt.labels()[client]));
        }
        var misses = new ArrayList<String>();
        if (farthest > problem.squaredReach()) {
            misses.add("leaves a row " + RadiusRefusals.length(input, farthest) + " from its centre");
        }
        double worst = 0;
        for (int center = 0; center < loads.length; center++) {
            double capacity = center < problem.fixed().size()
                    ? problem.fixedCapacity(center)
                    : problem.capacity(attempt.sites()[center]);
            worst = Math.max(worst, problem.loadViolation(loads[center], capacity));
        }
        if (worst > 0) {
            misses.add("misses a centre's limit on its load by " + Amounts.atLeast(worst));
        }
        return " The nearest attempt "
                + (misses.isEmpty() ? "misses a limit by its rounding" : String.join(", and ", misses)) + ".";
    }
}
