package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.geometry.Points;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds an upper bound on the gain of every place, by branch and bound. Each place gets the bound of the last area that
 * held it, so the result is valid whatever the hints are. They only decide how tight it is and how long it takes.
 */
public final class GainSurvey {
    /** Once the patience is spent this many times over, no box is halved any more. */
    private static final int LAST_PATIENCE = 30;

    /** An excess over the price may be overstated by this share, as the optimiser is about to remove it anyway. */
    private static final double PEAK_BLUR = 0.25;

    /** But not in a box of fewer sites than this, which may all be open and rightly in excess. */
    private static final int MANY_SITES = 32;

    private final CenterPlaces places;
    private final IntToDoubleFunction openingCosts;
    private final IntToDoubleFunction capacities;
    private final boolean alike;
    private final Bids bids;
    private final Hints hints;
    private final ProofContext context;
    private final long start;
    private final double[] gains;
    private final List<Peak> peaks = new ArrayList<>();
    private double highestBound = Double.NEGATIVE_INFINITY;
    private double highestExcess;

    /**
     * How to go about it.
     *
     * @param price a gain less opening cost that there is no use in proving a place to stay below
     * @param tolerance by how much a bound may pass that, or the true gain
     * @param patience the work after which peaks are found less exactly; the tolerance doubles each time that twice as much is spent
     * @param peaks about how many peaks to report
     * @param whole whether to take the time to serve clients whole at listed places
     */
    public record Hints(double price, double tolerance, long patience, int peaks, boolean whole) {}

    /**
     * A place whose gain less opening cost passes the price of the hints.
     *
     * @param number among the listed places, or {@link SitingProblem#NO_SITE}
     * @param place empty for a listed one
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Peak(int number, double[] place, double excess) {}

    /**
     * Valid bounds.
     *
     * @param gains one for each listed place, or a single one for all of space
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Result(double[] gains, List<Peak> peaks) {}

    /** {@code alike} says that all places have the same opening cost and capacity. */
    GainSurvey(
            CenterPlaces places,
            IntToDoubleFunction openingCosts,
            IntToDoubleFunction capacities,
            boolean alike,
            Bids bids,
            Hints hints,
            ProofContext context) {
        this.places = places;
        this.openingCosts = openingCosts;
        this.capacities = capacities;
        this.alike = alike;
        this.bids = bids;
        this.hints = hints;
        this.context = context;
        start = context.spent();
        gains = new double[places.area().size()];
    }

    Result run() {
        AreaWalk.run(places.area(), places.terms(), context, Task::new, this::finish);
        return new Result(places.listed() == null ? new double[] {highestBound} : gains, thinned(hints.peaks()));
    }

    private void finish(Task task) {
        highestBound = Math.max(highestBound, task.bound);
        highestExcess = Math.max(highestExcess, task.excess);
        peaks.addAll(task.found);
        if (peaks.size() > 8L * hints.peaks()) {
            List<Peak> fewer = thinned(4 * hints.peaks());
            peaks.clear();
            peaks.addAll(fewer);
        }
    }

    /** The highest of each run of peaks. Those found in a row lie close together, so the choice is spread out. */
    private List<Peak> thinned(int wanted) {
        int runs = Math.min(wanted, peaks.size());
        var chosen = new ArrayList<Peak>();
        for (long run = 0; run < runs; run++) {
            List<Peak> near = peaks.subList((int) (run * peaks.size() / runs), (int) ((run + 1) * peaks.size() / runs));
            chosen.add(Collections.max(near, Comparator.comparingDouble(Peak::excess)));
        }
        return chosen;
    }

    private final class Task implements AreaWalk.Visit {
        private final BoxGain boxGain = new BoxGain(places.terms(), bids, places.sphereRadius(), context);
        private final PlaceGain placeGain = new PlaceGain(places.terms(), bids, context);
        private final List<Peak> found = new ArrayList<>();
        private final double impatience = (context.spent() - start) / (double) hints.patience();
        private double bound = Double.NEGATIVE_INFINITY;
        private double excess = highestExcess;

        @Override
        public long work() {
            return boxGain.work() + placeGain.work();
        }

        @Override
        public @Nullable Shortlist enter(Area area, Shortlist shortlist) {
            Points listed = places.listed();
            if (listed != null && area.isLeaf()) {
                for (int i = 0; i < area.size(); i++) {
                    int number = area.number(i);
                    double capacity = capacities.applyAsDouble(number);
                    double harmless = openingCosts.applyAsDouble(number) + hints.price();
                    gains[number] = placeGain.at(listed, number, capacity, shortlist);
                    if (hints.whole() && gains[number] > harmless) {
                        gains[number] = Math.min(gains[number], placeGain.servingWhole(capacity));
                    }
                    notice(number, gains[number] - harmless);
                }
                return null;
            }
            return area.hasBox() ? enterBox(area, shortlist) : shortlist;
        }

        private @Nullable Shortlist enterBox(Area area, Shortlist shortlist) {
            int any = area.size() > 0 ? area.number(area.size() / 2) : SitingProblem.NO_SITE;
            double cheapest = openingCosts.applyAsDouble(any);
            double largest = capacities.applyAsDouble(any);
            for (int i = 0; i < area.size() && !alike; i++) {
                cheapest = Math.min(cheapest, openingCosts.applyAsDouble(area.number(i)));
                largest = Math.max(largest, capacities.applyAsDouble(area.number(i)));
            }
            BoxGain.Result box = boxGain.over(area, largest, shortlist);
            double harmless = cheapest + hints.price();
            double boundExcess = box.bound() - harmless;
            double probeExcess = boundExcess > 0 ? boxGain.roughGain() - harmless : 0;
            if (probeExcess > 0 && !isLoose(boundExcess, probeExcess, area.size())) {
                probeExcess = boxGain.probeGain() - harmless;
            }
            if (isLoose(boundExcess, probeExcess, area.size()) && area.isDivisible()) {
                return box.shortlist();
            }
            bound = Math.max(bound, box.bound());
            for (int i = 0; i < area.size(); i++) {
                gains[area.number(i)] = box.bound();
            }
            notice(any, probeExcess);
            return null;
        }

        private boolean isLoose(double boundExcess, double probeExcess, int sites) {
            if (impatience > LAST_PATIENCE) {
                return false;
            }
            if (impatience > 1) {
                return boundExcess > Math.max(0, probeExcess) + Math.scalb(hints.tolerance(), (int) (impatience / 2));
            }
            if (!alike) {
                return boundExcess > 0;
            }
            // In space only the highest peak sets the price, and the others need only be found roughly.
            boolean lesserPeak = sites == 0 && boundExcess <= Math.min(excess, 2 * probeExcess);
            double blur = sites == 0 || sites >= MANY_SITES ? PEAK_BLUR : 0;
            return !lesserPeak && boundExcess > (1 + blur) * Math.max(0, probeExcess) + hints.tolerance();
        }

        private void notice(int number, double placeExcess) {
            if (placeExcess > 0 && hints.peaks() > 0) {
                found.add(new Peak(
                        number, number == SitingProblem.NO_SITE ? boxGain.probe() : new double[0], placeExcess));
                excess = Math.max(excess, placeExcess);
            }
        }
    }
}
