package dev.locus.jobs;

import dev.locus.geometry.Columns;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.geometry.Space;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how much work a job is, in about nanoseconds of one core, to within a factor of a few.
 * {@code swapSize} has no part in it, as larger moves come out of the same budget.
 *
 * @param input without it, there are taken to be no given centres, and a facility on every row
 */
record Workload(JobSpec spec, Job.Size size, @Nullable JobInput input) {
    private static final double SMALL_WORK = 1e9;

    /** More takes long to load, and too much memory to be let past other jobs. */
    private static final long SMALL_VALUES = 50_000;

    /** Of a move: its fixed part, the clusters that it touches, and the most rows that a summary shows it. */
    private static final double MOVE = 15_000;

    private static final double MOVE_CLUSTERS = 14;
    private static final double MOVE_ROWS = 5000;

    /** A few centres get as many moves as if there were this many more. */
    private static final double EXTRA_CENTERS = 10;

    /** Each further k of a range gets a silhouette, and the moves of about this many centres. */
    private static final double SILHOUETTE = 4e6;

    private static final double CENTERS_PER_STEP = 4;

    /** A proof searches up to so many times, and its bound takes this for a row, times the cube of its axes. */
    private static final double PROOF_SEARCHES = 4;

    private static final double PROOF_PER_ROW = 50_000;
    private static final int PROOF_AXES = 4;

    /** With more dimensions than axes, the bound also takes this for each value. */
    private static final double PROOF_PER_VALUE = 50_000;

    /** And this for each row, in the blocks of the semidefinite bound. */
    private static final double BLOCKS_PER_ROW = 2e6;

    /** Given centres are compared with each other, at this much for a pair and a dimension. */
    private static final double GIVEN_PAIR = 20;

    /** A cautious guess of how much more a search under constraints, or of plain distance, takes than one of squares. */
    private static final double SITING_FACTOR = 20;

    boolean isSmall() {
        return spec.effort() != Effort.THOROUGH
                && (size.rows() + candidates()) * size.dimensions() <= SMALL_VALUES
                && total() <= SMALL_WORK;
    }

    private long candidates() {
        return input == null || input.candidates() == null
                ? 0
                : input.candidates().values().size();
    }

    private double total() {
        double given = input == null ? 0 : input.centerCount();
        return GIVEN_PAIR * given * given * size.dimensions()
                + (spec.certify() ? PROOF_SEARCHES * ofGoal(given) + bound() : ofGoal(given));
    }

    private double bound() {
        int d = size.dimensions();
        return size.rows()
                * (PROOF_PER_ROW * Math.pow(Math.min(d, PROOF_AXES), 3)
                        + (d > PROOF_AXES ? PROOF_PER_VALUE * d + BLOCKS_PER_ROW : 0));
    }

    private double ofGoal(double given) {
        return spec.goal().accept(new Goal.Visitor<Double>() {
            @Override
            public Double kMeans(Goal.KMeans goal) {
                return isConstrained() ? siting(goal.k()) : search(goal.k());
            }

            @Override
            public Double bicriteria(Goal.Bicriteria goal) {
                return search(goal.k()) + search((1 + spec.epsilon()) * goal.k());
            }

            @Override
            public Double facilityLocation(Goal.FacilityLocation goal) {
                if (isConstrained()) {
                    return sitingUnderPrice(given);
                }
                // Initial centres are searched from as well as a fresh start.
                return (given > 0 ? 2 : 1) * search(given + facilities(goal.facilityCost()));
            }

            @Override
            public Double chooseK(Goal.ChooseK range) {
                double steps = Math.max(0, Math.min(range.kMax(), size.rows() + given) - range.kMin());
                double step = CENTERS_PER_STEP * movesOfCenter(range.kMin()) + passes(range.kMax()) + SILHOUETTE;
                return search(range.kMin()) + steps * step;
            }

            @Override
            public Double kMedian(Goal.KMedian goal) {
                return siting(goal.k());
            }

            @Override
            public Double distanceFacilityLocation(Goal.DistanceFacilityLocation goal) {
                return sitingUnderPrice(given);
            }
        });
    }

    private boolean isConstrained() {
        return spec.siting(input).constrains();
    }

    /** Each row may also be compared with each candidate. */
    private double siting(double centers) {
        return SITING_FACTOR * (search(centers) + (double) size.rows() * candidates() * size.dimensions());
    }

    /** Constraints can force every site open, whatever its price. */
    private double sitingUnderPrice(double given) {
        return siting(given + (candidates() > 0 ? candidates() : size.rows()));
    }

    private double search(double wanted) {
        double centers = Math.min(wanted, size.rows());
        return (centers + EXTRA_CENTERS) * movesOfCenter(centers) + passes(centers);
    }

    private double movesOfCenter(double centers) {
        double rows = Math.min(MOVE_ROWS, size.rows() * Math.min(1, MOVE_CLUSTERS / centers));
        return (spec.effort() == Effort.BALANCED || spec.effort() == Effort.THOROUGH ? 50 : 3)
                * (MOVE + rows * (35 + 5.0 * size.dimensions()));
    }

    /** Summarising the rows, and polishing on all of them. */
    private double passes(double centers) {
        return (double) size.rows() * size.dimensions() * (200 + Math.min(centers, size.rows()));
    }

    /** Evenly spread rows need the most: k centres leave them k^(-2/d) of the error of one. Twice that, to be safe. */
    private double facilities(double facilityCost) {
        if (input == null) {
            return size.rows();
        }
        double d = size.dimensions();
        double count = 1 + 2 * Math.pow(errorOfOneCenter(input) / facilityCost, d / (d + 2));
        return count < size.rows() ? count : size.rows();
    }

    private double errorOfOneCenter(JobInput loaded) {
        Points points = loaded.dataset().points();
        Space space = spec.scaling() == Scaling.STANDARDIZE
                ? Space.standardized(spec.geometry(), Columns.of(points), loaded.categoryColumns())
                : Space.unscaled(spec.geometry());
        var place = new double[space.dimensions(points.dimensions())];
        var mean = new double[place.length];
        double weight = 0;
        double error = 0;
        for (int row = 0; row < points.size(); row++) {
            if (points.weight(row) > 0) {
                space.embed(points, row, place, 0);
                weight += points.weight(row);
                for (int axis = 0; axis < place.length; axis++) {
                    double offset = place[axis] - mean[axis];
                    mean[axis] += offset * (points.weight(row) / weight);
                    error += points.weight(row) * offset * (place[axis] - mean[axis]);
                }
            }
        }
        return error;
    }
}
