package dev.locus.spark.internal.fit;

import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import dev.locus.solver.Effort;
import dev.locus.solver.internal.input.CenterCount;
import dev.locus.spark.internal.fit.DriverSearch.Found;
import dev.locus.spark.internal.rows.CachedRows;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One fit. A pilot sample gives rough centres, which tell where the cost lies. The engine searches a sample that is drawn
 * by that cost, and its centres are polished on all rows. Rows that are no more than a sample are searched whole.
 */
public final class Fit {
    /** If a search cuts the cost to less than this share, its sample went by a wrong picture of the rows. */
    private static final double MISLED_SHARE = 0.5;

    /** A further search needs far groups on yet another scale, or a price whose count has not settled. */
    private static final int MAX_SEARCHES = 8;

    private final CachedRows rows;
    private final FitSettings settings;
    private final CenterCount count;
    private final SampleSizes sizes;
    private final Passes passes;
    private final DriverSearch driver;

    /** What a search found, and what that costs on all rows. */
    private record Candidate(Found found, Evaluation evaluation, boolean sampled) {}

    private Fit(CachedRows rows, FitSettings settings, Passes passes, DriverSearch driver) {
        this.rows = rows;
        this.settings = settings;
        this.count = settings.count();
        this.sizes = new SampleSizes(rows.dimensions(), rows.bytesPerRow(), settings.sampleSize());
        this.passes = passes;
        this.driver = driver;
    }

    /** The names of the columns are for warnings. */
    public static FitResult run(CachedRows rows, FitSettings settings, List<String> columns) {
        var passes = new Passes(rows, settings.seed());
        Space space = settings.scaling() == Scaling.STANDARDIZE
                ? passes.measureColumns().standardized()
                : Space.unscaled(settings.geometry());
        var fit = new Fit(rows, settings, passes, new DriverSearch(rows, settings, space, columns));
        return fit.polished(fit.pilot().map(fit::searchByCost).orElseGet(fit::searchWhole));
    }

    /** There is none if the rows are few enough to be searched whole. A price tells the size only by trial. */
    private Optional<Candidate> pilot() {
        long planned = count.isPriced() ? 1 : count.most();
        while (sizes.forSearch(planned) < rows.weightedCount()) {
            driver.makeRoom(sizes.forSearch(planned));
            Found found = driver.search(passes.drawByWeight(sizes.forPilot(planned)), Effort.DRAFT);
            if (sizes.serves(planned, found.centers().size())) {
                return Optional.of(evaluated(found, true));
            }
            planned = found.centers().size();
        }
        return Optional.empty();
    }

    private Candidate searchWhole() {
        driver.makeRoom(rows.weightedCount());
        return evaluated(driver.search(passes.drawAll(), settings.effort()), false);
    }

    private Candidate searchByCost(Candidate pilot) {
        Candidate best = pilot;
        for (int search = 0; search < MAX_SEARCHES; search++) {
            long planned = count.isPriced() ? best.found.centers().size() : count.most();
            long size = sizes.forSearch(planned);
            if (size >= rows.weightedCount()) {
                return searchWhole();
            }
            driver.makeRoom(size);
            Candidate next =
                    evaluated(driver.search(passes.drawByCost(best.evaluation, size), settings.effort()), true);
            if (cost(next) > cost(best)) {
                return best;
            }
            if (cost(next) >= MISLED_SHARE * cost(best) && isComplete(next, planned)) {
                return next;
            }
            best = next;
        }
        return best;
    }

    /** Whether the sample was large enough for its centres, and had enough distinct rows for all of them. */
    private boolean isComplete(Candidate candidate, long planned) {
        int placed = candidate.found.centers().size();
        return count.isPriced()
                ? sizes.serves(planned, placed)
                : placed == planned || candidate.evaluation.tally().sse() == 0;
    }

    private Candidate evaluated(Found found, boolean sampled) {
        return new Candidate(found, passes.evaluate(found.centers()), sampled);
    }

    private double cost(Candidate candidate) {
        return candidate.evaluation.cost(count.facilityCost());
    }

    private FitResult polished(Candidate best) {
        var polish = new Polish(passes, settings, best.found.spareRows());
        Evaluation end = polish.run(best.evaluation, best.sampled);
        Tally tally = end.tally();
        return new FitResult(
                end.centers(),
                tally.sizes,
                tally.weights,
                tally.errors,
                tally.sse(),
                count.facilityCost() * end.centers().size(),
                polish.steps(),
                passes.count(),
                best.found.sampleSize(),
                rows.invalidCount(),
                Stream.concat(rows.warning().stream(), best.found.warnings().stream())
                        .toList());
    }
}
