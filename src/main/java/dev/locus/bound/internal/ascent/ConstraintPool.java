package dev.locus.bound.internal.ascent;

import static dev.locus.bound.internal.verify.DistinctRows.AXES;

import dev.locus.bound.internal.ascent.DualConstraint.Peak;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.verify.DistinctRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * The few places that stand in for all of space while the duals are optimised. Each round, constraints and random probes
 * climb to the peaks of the gain; peaks above the price join, and slack constraints leave.
 */
final class ConstraintPool {
    /** Probes per round for each price's worth of duals: about six for a cluster in the plane. */
    private static final double PROBES = 3;

    /** A constraint stays while its gain is within this share of the spacing below the price, as it may soon bind again. */
    private static final double SLACK = 0.1;

    /** A constraint moves to a peak that is within this share of the spacing. A further peak gets a constraint of its own. */
    private static final double SHIFT = 0.55;

    /** Finding a cell in a constraint's range costs this many units of the {@link ProofContext}. */
    private static final int WORK_PER_ENTRY = 4;

    private static final int CONSTRAINTS_PER_TASK = 32;

    /** Constraints are built this many at a time, by which they may pass the limits. */
    private static final int CONSTRAINTS_PER_BATCH = 8 * CONSTRAINTS_PER_TASK;

    private final OptimiserLimits limits;
    private final ProofContext context;
    private final SplittableRandom random = new SplittableRandom(0);
    private List<DualConstraint> constraints = List.of();
    private long entries;

    private record Candidate(Peak peak, double multiplier) {
        Candidate merge(Candidate other) {
            return new Candidate(other.peak.gain() > peak.gain() ? other.peak : peak, multiplier + other.multiplier);
        }
    }

    /** A cube of a grid whose side is 2^level. Candidates in one cube become one constraint. */
    private record Cube(int level, long x, long y, long z, long t) {
        static Cube of(Peak peak, double spacing) {
            int level = Math.getExponent(spacing * Math.sqrt(peak.squaredRange()));
            double[] place = peak.place();
            return new Cube(
                    level,
                    index(place[0], level),
                    index(place[1], level),
                    index(place[2], level),
                    index(place[3], level));
        }

        private static long index(double coordinate, int level) {
            return Double.doubleToLongBits(Math.floor(Math.scalb(coordinate, -level)));
        }
    }

    ConstraintPool(OptimiserLimits limits, ProofContext context) {
        this.limits = limits;
        this.context = context;
    }

    List<DualConstraint> all() {
        return constraints;
    }

    /** What the constraints take of the {@link OptimiserLimits}. */
    long entries() {
        return entries;
    }

    /** Starts with the same multiplier on each place. */
    void start(CellModel model, List<double[]> places, double multiplier) {
        rebuild(new RangeIndex(model), places, (finder, place) -> finder.constraintAt(place, multiplier));
    }

    /** Carries the constraints over to finer cells. */
    void moveTo(CellModel model) {
        rebuild(
                new RangeIndex(model),
                constraints,
                (finder, constraint) -> finder.constraintAt(constraint.place, constraint.multiplier));
    }

    /**
     * Follows the duals, and returns the highest gain met.
     *
     * @param spacing the distance, in ranges, below which two constraints count as one
     * @param hints further places to climb from
     */
    double renew(CellModel model, double price, double spacing, List<double[]> hints) {
        var index = new RangeIndex(model);
        var probes = new ArrayList<>(hints);
        addProbes(model, price, probes);
        var found = new ArrayList<>(
                map(index, constraints, (finder, constraint) -> follow(constraint, false, price, spacing)));
        found.addAll(
                map(index, probes, (finder, probe) -> follow(finder.constraintAt(probe, 0), true, price, spacing)));

        Map<Cube, Candidate> merged = new LinkedHashMap<>();
        double highestGain = 0;
        for (List<Candidate> candidates : found) {
            for (Candidate candidate : candidates) {
                highestGain = Math.max(highestGain, candidate.peak().gain());
                merged.merge(Cube.of(candidate.peak(), spacing), candidate, Candidate::merge);
            }
        }
        List<Candidate> byImportance = merged.values().stream()
                .sorted(Comparator.comparingDouble(candidate -> candidate.multiplier() > 0
                        ? Double.NEGATIVE_INFINITY
                        : -candidate.peak().gain()))
                .toList();
        rebuild(
                index,
                byImportance,
                (finder, kept) -> finder.constraintAt(kept.peak().place(), kept.multiplier()));
        return highestGain;
    }

    /** The highest gain that the given duals of the cells have at any of the places. */
    double gainAt(CellModel model, List<double[]> places, double[] duals) {
        List<Double> gains = map(new RangeIndex(model), places, (finder, place) -> {
            DualConstraint constraint = finder.constraintAt(place, 0);
            return constraint.gain(duals, new double[constraint.size()]);
        });
        return gains.stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    /** Replaces the constraints by those of the items, as far as there is room. */
    private <T> void rebuild(
            RangeIndex index, List<T> items, BiFunction<RangeIndex.Finder, T, DualConstraint> toConstraint) {
        var built = new ArrayList<DualConstraint>();
        entries = 0;
        while (built.size() < items.size() && entries < limits.entries()) {
            int end = Math.min(items.size(), built.size() + CONSTRAINTS_PER_BATCH);
            for (DualConstraint constraint : map(index, items.subList(built.size(), end), toConstraint)) {
                built.add(constraint);
                entries += constraint.size() + OptimiserLimits.ENTRIES_PER_CONSTRAINT;
            }
        }
        constraints = built;
        context.spend(WORK_PER_ENTRY * entries);
    }

    /** What becomes of a constraint or a probe: itself, the peak above it, both or neither. */
    private List<Candidate> follow(DualConstraint constraint, boolean probe, double price, double spacing) {
        Peak here = constraint.survey(constraint.place);
        Peak peak = constraint.climb(here);
        context.spend(
                (long) DualConstraint.CLIMBING_STEPS * (constraint.size() + OptimiserLimits.ENTRIES_PER_CONSTRAINT));
        double nearlyBinding = price * (1 - SLACK * spacing);
        if (constraint.multiplier == 0 && (probe || here.gain() < nearlyBinding)) {
            return peak.gain() < nearlyBinding ? List.of() : List.of(new Candidate(peak, 0));
        }
        double squaredStep = DistinctRows.squaredDistance(peak.place(), 0, constraint.place);
        return squaredStep < SHIFT * SHIFT * spacing * spacing * here.squaredRange()
                ? List.of(new Candidate(peak, constraint.multiplier))
                : List.of(new Candidate(here, constraint.multiplier), new Candidate(peak, 0));
    }

    /** Draws places near cells, in proportion to the cells' parts of the bound. */
    private void addProbes(CellModel model, double price, List<double[]> probes) {
        double due = random.nextDouble();
        for (int cell = 0; cell < model.size; cell++) {
            due += Math.min(1, PROBES * model.weights[cell] * model.duals[cell] / price);
            if (due >= 1) {
                due--;
                double[] probe = Arrays.copyOfRange(model.centroids, cell * AXES, (cell + 1) * AXES);
                double range = Math.sqrt(model.duals[cell]);
                for (int axis = 0; axis < model.dimensions(); axis++) {
                    probe[axis] += range * (random.nextDouble() - 0.5);
                }
                probes.add(probe);
            }
        }
    }

    private <A, B> List<B> map(RangeIndex index, List<A> items, BiFunction<RangeIndex.Finder, A, B> function) {
        var results = new ArrayList<B>(items.size());
        context.workers()
                .mapRanges(items.size(), CONSTRAINTS_PER_TASK, (from, to) -> {
                    RangeIndex.Finder finder = index.new Finder();
                    return items.subList(from, to).stream()
                            .map(item -> function.apply(finder, item))
                            .toList();
                })
                .forEach(results::addAll);
        return results;
    }
}
