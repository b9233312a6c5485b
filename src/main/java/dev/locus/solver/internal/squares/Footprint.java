package dev.locus.solver.internal.squares;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.search.Plan;
import dev.locus.search.Search;
import dev.locus.search.internal.squares.Descent;
import dev.locus.search.internal.summary.SummarySizes;
import dev.locus.solver.Goal;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.input.CenterCount;
import org.jspecify.annotations.Nullable;

/** An upper estimate of the heap that a job takes beyond its points. */
public final class Footprint {
    /** Scratch tiles, regions and the like, for each thread. */
    private static final long PER_THREAD = 64 << 10;

    /** Labels of two solutions, cell numbers, leads, orderings and the result's distances, as far as they coincide. */
    private static final long PER_ROW = 44;

    /** The runners-up and the lists of members. */
    private static final long PER_WIDE_ROW = 12;

    /** The number and the weight of a row of floats that is read in place of a copy. */
    private static final long PER_VIEWED_ROW = 12;

    /** A thread's tiles, and the rows that it embeds for labelling. */
    private static final long TASK_ROWS = 700;

    private static final long PROJECTED_ROW = Float.BYTES * (SummarySizes.PROJECTED_DIMENSIONS + 1L);

    /** A cell's record, weight, label, lead and memberships. */
    private static final long PER_CELL = 96;

    /** A centre's objects, in the best and the present solution. */
    private static final long PER_CENTER = 400;

    private static final long COPIES_OF_CENTER = 12;

    /** The floats of a thread's two regions, in clusters' worth, with room to grow. */
    private static final long REGION_CLUSTERS = 100;

    private Footprint() {}

    public static long bytes(int rows, int columns, Settings settings, int threads) {
        int d = settings.geometry() == Geometry.GEOGRAPHIC ? 3 : columns;
        return bytes(rows, columns, settings, threads, maxCenters(settings, d));
    }

    /** For a job that opens so many centres beside the given ones. */
    public static long bytes(int rows, int columns, Settings settings, int threads, long opened) {
        long d = settings.geometry() == Geometry.GEOGRAPHIC ? 3 : columns;
        long rowBytes = Double.BYTES * d;
        long given = count(settings.fixedCenters()) + count(settings.initialCenters());
        long centers = Math.min(rows, opened) + given;
        Plan plan = Plans.of(settings);
        boolean wide = Descent.isWide(rows, (int) d);
        // Under a price, narrow rows may each get a cell before the count is known.
        long startCells = CenterCount.of(settings).isPriced() && !wide
                ? rows
                : Math.min(rows, SummarySizes.START_CELLS_PER_CENTER * centers);
        long finest = plan.finestCellsPerCenter();
        long summaryCells = Math.min(rows / 2 + 1000, SummarySizes.mostCells(rows, (int) d, centers, (int) finest));
        long cells = SummarySizes.isHardlySmaller(rows, finest * centers) ? rows : Math.min(rows, summaryCells);
        long regionCells = Math.min(2 * cells, REGION_CLUSTERS * cells / Math.max(1, centers));
        long projectedBytes = SummarySizes.isProjected(rows, (int) d) ? PROJECTED_ROW * rows : 0;
        // Finding the projection, merging and searching follow one another.
        long findingBytes = Search.projectionBytes(rows, (int) d) - projectedBytes;
        long mergingBytes = 2 * startCells * rowBytes;
        long searchingBytes = Math.min(rows, summaryCells) * rowBytes + threads * regionCells * (rowBytes / 2 + 32);
        boolean transformed = settings.geometry() != Geometry.EUCLIDEAN || settings.scaling() != Scaling.NONE;
        long silhouette = Math.min(rows, Silhouette.MAX_ROWS);
        return rows * (PER_ROW + (wide ? PER_WIDE_ROW : 0) + (transformed ? Double.BYTES : 0))
                + copyBytes(rows, (int) d)
                + Math.max(startCells, wide ? summaryCells : cells) * PER_CELL
                + projectedBytes
                + Math.max(findingBytes, Math.max(mergingBytes, searchingBytes))
                + centers * (PER_CENTER + COPIES_OF_CENTER * rowBytes)
                + threads * (PER_THREAD + Math.min(rows, TASK_ROWS) * rowBytes)
                + (settings.goal() instanceof Goal.ChooseK ? Float.BYTES * silhouette * silhouette : 0);
    }

    /** The rows in the working space, which {@link #bytes} presumes to be a copy. */
    private static long copyBytes(int rows, int dimensions) {
        return (long) Double.BYTES * rows * dimensions;
    }

    /** By how much less these rows take than {@link #bytes} says, because floats are not copied. */
    public static long savedBytes(Points rows, Settings settings) {
        boolean viewed = rows.floats() != null
                && settings.geometry() != Geometry.GEOGRAPHIC
                && Double.isInfinite(settings.siting().maxDistance());
        long viewBytes = rows.weights() == null ? 0 : PER_VIEWED_ROW * rows.size();
        return viewed ? Math.max(0, copyBytes(rows.size(), rows.dimensions()) - viewBytes) : 0;
    }

    public static long maxCenters(Settings settings, int dimensions) {
        CenterCount count = CenterCount.of(settings);
        return count.isPriced() ? FacilityLocation.presumedFacilities(dimensions) : count.most();
    }

    private static long count(@Nullable Points centers) {
        return centers == null ? 0 : centers.size();
    }
}
