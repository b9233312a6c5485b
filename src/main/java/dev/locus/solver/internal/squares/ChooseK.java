package dev.locus.solver.internal.squares;

import dev.locus.search.Draft;
import dev.locus.search.Objective;
import dev.locus.search.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** k-means for every k of a range, each from the one before and on one summary. The best silhouette wins. */
final class ChooseK {
    /** One added centre disturbs few of the others, so each later k gets the moves of about this many centres. */
    private static final double DISTURBED_CENTERS = 2;

    private final SearchSteps steps;
    private final Silhouette silhouette;
    private final List<CostCurve.Sample> samples = new ArrayList<>();
    private Draft draft;
    private Solution latest;
    private Solution best;
    private double bestSilhouette = Double.NEGATIVE_INFINITY;

    private ChooseK(SearchSteps steps, int kMin, int kMax) {
        this.steps = steps;
        Objective fewest = Objective.capped(kMin);
        Optional<Solution> warm = steps.warmStart();
        draft = warm.map(start -> steps.resume(start, Objective.capped(kMax)))
                .orElseGet(() -> steps.mergeFromEveryClient(fewest, kMax));
        silhouette =
                new Silhouette(steps.problem().points(), steps.settings().seed(), steps.workers(), steps.tracker());
        latest = steps.part(1.0 / (kMax - kMin + 1L), () -> search(fewest, 1));
        best = latest;
        record();
    }

    static SearchOutcome solve(SearchSteps steps, int kMin, int kMax) {
        var choice = new ChooseK(steps, kMin, kMax);
        boolean growing = true;
        while (growing && choice.latest.size() < kMax && !steps.tracker().interrupted()) {
            growing = steps.part(1.0 / (kMax - choice.latest.size()), choice::addCenter);
        }
        int reached = choice.latest.size();
        List<String> warnings = growing || reached < kMin || steps.tracker().interruption() != null
                ? List.of()
                : List.of("The curve ends at k = " + reached + ", where every distinct row has its own centre.");
        Objective chosen = Objective.capped(Math.max(kMin, choice.best.size()));
        return new SearchOutcome(choice.best, chosen, chosen, null, choice::curveWith, warnings);
    }

    /** The curve, with the silhouette of the solution that is returned in the end. */
    private List<CostCurve.Sample> curveWith(Solution last) {
        Double score = last.sse() < best.sse() ? silhouette.of(last) : null;
        return samples.stream()
                .map(sample -> sample.k() == last.size() && score != null
                        ? new CostCurve.Sample(sample.k(), last.sse(), score)
                        : sample)
                .toList();
    }

    /** False when there is no row left to put a centre on. */
    private boolean addCenter() {
        Objective next = Objective.capped(latest.size() + 1);
        Solution found = search(next, DISTURBED_CENTERS / (DISTURBED_CENTERS + next.maxCenters()));
        if (found.sse() >= latest.sse()) {
            // The summary has misled; growing the last solution itself cannot.
            found = steps.improve(latest, next, steps.plan().withMoves(0));
        }
        if (found.size() <= latest.size()) {
            return false;
        }
        latest = found;
        record();
        return true;
    }

    private Solution search(Objective objective, double moveShare) {
        draft = steps.swap(
                steps.topUp(draft, objective), objective, steps.plan().withMoves(moveShare));
        return steps.polish(draft, objective);
    }

    private void record() {
        Double score = silhouette.of(latest);
        samples.add(new CostCurve.Sample(latest.size(), latest.sse(), score));
        if (score != null && score > bestSilhouette) {
            bestSilhouette = score;
            best = latest;
        }
    }
}
