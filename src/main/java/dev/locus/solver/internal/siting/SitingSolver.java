package dev.locus.solver.internal.siting;

import dev.locus.compute.Workers;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.SitingPlan;
import dev.locus.siting.internal.SitingSearch;
import dev.locus.siting.internal.Stages;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.solver.Bound;
import dev.locus.solver.Clustering;
import dev.locus.solver.InfeasibleException;
import dev.locus.solver.Progress;
import dev.locus.solver.Settings;
import dev.locus.solver.Siting;
import dev.locus.solver.StopReason;
import dev.locus.solver.internal.input.CenterCount;
import dev.locus.solver.internal.input.PreparedInput;
import dev.locus.solver.internal.progress.ProgressTracker;
import dev.locus.solver.internal.result.CheckedBound;
import dev.locus.solver.internal.result.EvaluatedModel;
import dev.locus.solver.internal.result.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a job on the siting engine. It gives a result that keeps every constraint, or says why it has none. */
public final class SitingSolver {
    /** The coordinates that a check may compare: before a job is accepted, and once it runs. */
    private static final double QUICK_CHECK_VALUES = 1e8;

    private static final double FULL_CHECK_VALUES = 1e10;

    /** The part of the progress bar that the search gets when a proof follows. */
    private static final double SEARCH_SHARE = 0.6;

    private SitingSolver() {}

    /** Throws {@link InfeasibleException} where counting, or a quick look at the distances, rules every solution out. */
    public static void refuseWhatIsPlainlyInfeasible(PreparedInput prepared) {
        if (prepared.settings().siting().constrains()) {
            var input = new SitingInput(prepared);
            refuseTooFewCandidates(input);
            LoadRefusals.check(input);
            RadiusRefusals.check(input, QUICK_CHECK_VALUES, Workers.SERIAL, () -> false);
        }
    }

    private static void refuseTooFewCandidates(SitingInput input) {
        SitingProblem problem = input.problem();
        SiteList sites = problem.sites();
        int needed = problem.countIsFree() ? (problem.fixed().size() == 0 ? 1 : 0) : problem.freeCount();
        if (sites != null && sites.size() < needed) {
            throw new InfeasibleException(
                    "candidates",
                    -1,
                    true,
                    Amounts.centers(needed)
                            + " must open, each on a candidate of its own, but the number of candidates left to open is "
                            + Amounts.exact(sites.size())
                            + (input.candidatesOffRows() > 0
                                    ? ". The others stand on no row: leave out centersOnRows."
                                    : ". Lower k, or add candidates."));
        }
    }

    public static Clustering solve(
            PreparedInput prepared, List<String> columns, ProgressTracker tracker, Workers workers) {
        Settings settings = prepared.settings();
        var input = new SitingInput(prepared);
        SitingProblem problem = input.solvable();
        SitingPlan plan = SitingPlans.of(settings);

        var search = new SitingSearch(problem, plan, settings.seed(), workers, new TrackedStages(tracker));
        SitingSearch.Outcome outcome =
                tracker.part(settings.certify() ? SEARCH_SHARE : 1, () -> search.solve(prepared.initialCenters()));

        if (!outcome.solution().feasible()) {
            RadiusRefusals.check(input, tracker.interrupted() ? 0 : FULL_CHECK_VALUES, workers, tracker::interrupted);
            throw noSolution(input, outcome, tracker.interruption());
        }
        SitingCertification.Certified certified = settings.certify()
                ? SitingCertification.certify(problem, search, outcome, settings, tracker, workers)
                : null;
        SitingResult result =
                SitingResult.of(input, certified == null ? outcome.solution() : certified.solution(), workers);
        EvaluatedModel evaluated = result.evaluated();

        StopReason interruption = tracker.interruption();
        StopReason natural = outcome.settled() ? StopReason.CONVERGED : StopReason.BUDGET;
        List<String> warnings = warnings(input, result, columns, interruption != null);
        Bound bound = null;
        if (certified != null) {
            var checked = CheckedBound.of(
                    certified.proof(),
                    result.cost(),
                    result.cost(),
                    settings.epsilon(),
                    input.clientRows(),
                    prepared.rows().size());
            bound = checked.bound();
            checked.warning(interruption != null, SitingCertification.shortfall(problem))
                    .ifPresent(warnings::add);
            natural = checked.stopReason();
        }
        tracker.finished(result.cost(), evaluated.sizes().length);
        return new Clustering(
                evaluated.model(),
                evaluated.assignment(),
                evaluated.sizes(),
                evaluated.weights(),
                evaluated.costs(),
                evaluated.sse(),
                result.openingCost(),
                interruption == null ? natural : interruption,
                bound,
                null,
                List.of(),
                List.copyOf(warnings),
                problem.metric() == Metric.SQUARED ? null : evaluated.serviceCost(),
                evaluated.details());
    }

    private static List<String> warnings(
            SitingInput input, SitingResult result, List<String> columns, boolean interrupted) {
        Settings settings = input.prepared().settings();
        var warnings = new ArrayList<String>();
        CenterCount count = CenterCount.of(settings);
        int found = result.evaluated().sizes().length;
        if (!count.isPriced() && found < count.most()) {
            warnings.add(Warnings.fewerCenters(found, count.most(), interrupted));
        }
        if (result.idleCandidates() > 0) {
            warnings.add("Chosen candidates that serve no row, and are open only to make up k: "
                    + result.idleCandidates() + ". Lower k to do without them.");
        }
        if (input.candidatesOffRows() > 0) {
            warnings.add("Candidates that were left out, as centersOnRows is set and they have no row of their own: "
                    + input.candidatesOffRows() + ".");
        }
        Warnings.degreesAsLengths(columns, settings).ifPresent(warnings::add);
        Warnings.dominantColumn(input.problem().clients(), columns, settings).ifPresent(warnings::add);
        return warnings;
    }

    private static InfeasibleException noSolution(
            SitingInput input, SitingSearch.Outcome outcome, @Nullable StopReason interruption) {
        SitingProblem problem = input.problem();
        Siting siting = input.prepared().settings().siting();
        var limits = new ArrayList<String>();
        if (problem.hasRadius()) {
            limits.add("maxDistance");
        }
        if (siting.hasCapacities()) {
            limits.add("capacity");
        }
        if (siting.minLoad() > 0) {
            limits.add("minLoad");
        }
        String mend = " Loosen " + String.join(" or ", limits) + (problem.countIsFree() ? "" : ", or change k") + ".";
        // The smallest cap around some rows is found for certain only if it is less than a hemisphere.
        boolean wideCaps = problem.sites() == null
                && problem.freeCount() != 0
                && problem.hasRadius()
                && problem.sphereRadius() > 0
                && problem.squaredReach() >= 2 * problem.sphereRadius() * problem.sphereRadius();
        if (outcome.exhaustive() && !wideCaps) {
            return new InfeasibleException(
                    limits.get(0),
                    -1,
                    true,
                    "It is proven impossible to keep the constraints: every way to assign the rows was tried." + mend);
        }
        String miss = NearestMiss.describe(input, outcome.solution());
        return new InfeasibleException(
                limits.get(0),
                -1,
                false,
                interruption == null
                        ? "The search found no solution that keeps the constraints, though there may be one." + miss
                                + mend + " A higher effort or another seed may also help."
                        : "The job was stopped before it had found a solution that keeps the constraints, though there may be one."
                                + miss + " Give it more time.");
    }

    /** The most heap that {@link #solve} takes beyond the points. */
    public static long workingBytes(int rows, int columns, Settings settings, int threads) {
        return SitingFootprint.bytes(rows, columns, settings, threads);
    }

    /** The same with so many free centres. */
    public static long workingBytes(int rows, int columns, Settings settings, int threads, int centers) {
        return SitingFootprint.bytes(rows, columns, settings, threads, centers);
    }

    /** The job's progress bar, as the siting search sees it. */
    private record TrackedStages(ProgressTracker tracker) implements Stages {
        @Override
        public <T> T run(Stage stage, double share, Supplier<T> step) {
            Progress.Phase phase = switch (stage) {
                case START -> Progress.Phase.START;
                case SEARCH -> Progress.Phase.SEARCH;
                case POLISH -> Progress.Phase.POLISH;
            };
            return tracker.step(phase, share, step);
        }

        @Override
        public boolean interrupted() {
            return tracker.interrupted();
        }

        @Override
        public int roomFor(int freeCenters) {
            return tracker.roomFor(freeCenters);
        }

        @Override
        public void progressed(double fraction) {
            tracker.progressed(fraction);
        }

        @Override
        public void progressed(double fraction, double cost, int centerCount) {
            tracker.progressed(fraction, cost, centerCount);
        }
    }
}
