package dev.locus.solver.internal.squares;

import dev.locus.geometry.Points;
import dev.locus.search.Draft;
import dev.locus.search.Objective;
import dev.locus.search.Solution;
import dev.locus.solver.Effort;
import dev.locus.solver.Progress.Phase;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** A whole search without initial centres: on all rows, or on a sample where the effort and the data call for one. */
final class ColdStart {
    /** Of the progress bar. */
    private static final double SAMPLE_SHARE = 0.4;

    /** A group that would save this share of the mean cluster's error may well deserve a centre. */
    private static final double NOTABLE_GAIN = 0.2;

    /** A group of so many times the rows that one drawn row stands for is missed in 2 % of all samples. */
    private static final int MISSED_GROUP = 4;

    private final SearchSteps steps;
    private final Objective objective;
    private final Points rows;
    private final SplittableRandom random;

    private ColdStart(SearchSteps steps, Objective objective) {
        this.steps = steps;
        this.objective = objective;
        this.rows = steps.problem().points();
        this.random = new SplittableRandom(~steps.settings().seed());
    }

    static Solution search(SearchSteps steps, Objective objective) {
        return new ColdStart(steps, objective).search();
    }

    private Solution search() {
        // A price tells the number of centres only once a start is made, and the sample may then turn out too small.
        int size = sampleSize(objective.isPriced() ? steps.problem().fixed().size() : objective.maxCenters());
        while (size < rows.size()) {
            SearchSteps onSample = steps.on(Sampling.draw(rows, size, random, steps.workers()));
            Draft start = onSample.start(starts(onSample));
            int needed = sampleSize(start.size());
            if (needed <= 1.5 * size || steps.tracker().interrupted()) {
                Solution found = steps.part(SAMPLE_SHARE, () -> onSample.improve(start, starts(onSample), objective));
                return onAllRows(found, size);
            }
            size = needed;
        }
        return steps.improve(steps.start(starts(steps)), starts(steps), objective);
    }

    private int sampleSize(int centers) {
        return Sampling.size(steps.settings().effort(), rows.size(), rows.dimensions(), centers);
    }

    private Supplier<Draft> starts(SearchSteps level) {
        int expected = objective.isPriced() ? level.problem().points().size() : objective.maxCenters();
        return () -> level.mergeFromEveryClient(objective, expected);
    }

    private Solution onAllRows(Solution sampled, int sampleSize) {
        boolean complete = sampled.sse() > 0 && (objective.isPriced() || sampled.size() == objective.maxCenters());
        if (steps.tracker().interrupted() || (complete && steps.settings().effort() == Effort.DRAFT)) {
            Evaluator.Labelled labelled = steps.tracker()
                    .step(Phase.POLISH, 0.5, () -> steps.evaluator().label(sampled.centers(), objective));
            if (steps.tracker().interrupted() || !missesGroup(labelled, sampleSize)) {
                return labelled.solution();
            }
        }
        return steps.polish(sampled.centers(), objective);
    }

    private boolean missesGroup(Evaluator.Labelled labelled, int sampleSize) {
        Solution solution = labelled.solution();
        double notable =
                objective.isPriced() ? objective.facilityCost() : NOTABLE_GAIN * solution.sse() / solution.size();
        return FarRows.bestGain(rows, labelled.distances(), MISSED_GROUP * (rows.size() / sampleSize), steps.workers())
                > notable;
    }
}
