package dev.locus.solver;

import dev.locus.geometry.Points;
import java.util.List;

/** The engine as the service sees it. Thread-safe; every method computes on the calling thread and the shared pool. */
public interface Solver {
    /**
     * Refuses what {@link #solve} cannot do, in one pass over the points. Coordinates must be finite, and weights
     * finite and not negative.
     *
     * @throws UnusableInputException naming the cause and the place
     * @throws InfeasibleException if the constraints plainly cannot be met
     */
    void check(Points points, Settings settings);

    /**
     * Clusters the points. An interruption, however early, still gives a valid result: the best so far.
     *
     * @param columns the names that warnings use; empty where the columns have none
     * @throws UnusableInputException as {@link #check} does
     * @throws InfeasibleException if it ends, even by an interruption, without a solution that keeps the constraints
     */
    Clustering solve(Points points, List<String> columns, Settings settings, Monitor monitor);

    /** As {@link #solve}, for points and settings that have passed {@link #check}, which saves a pass over the points. */
    default Clustering solveChecked(Points points, List<String> columns, Settings settings, Monitor monitor) {
        return solve(points, columns, settings, monitor);
    }

    /**
     * Labels rows in the input's units.
     *
     * @throws UnusableInputException for rows that do not fit the model
     */
    Assignment predict(Model model, Points points);

    /** The most heap that {@link #solve} takes beyond the points themselves, its result included. */
    long workingBytes(int rows, int dimensions, Settings settings);

    /** The same for these very points, which is less where they are floats. */
    default long workingBytes(Points points, Settings settings) {
        return workingBytes(points.size(), points.dimensions(), settings);
    }

    /** The distance kernel in use, such as {@code vector-256} or {@code scalar}. */
    String kernel();

    int threads();

    /** Runs small jobs until the hot loops are compiled. Takes a few seconds. */
    void warmUp();
}
