package dev.locus.solver.internal.squares;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Scaling;
import dev.locus.search.Search;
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
        long cellsPerCenter = Plans.of(settings).finestCellsPerCenter();
        long cells = Math.min(rows, cellsPerCenter * centers);
        long regionCells = Math.min(2L * cells, 2 * cellsPerCenter * REGION_CLUSTERS);
        boolean transformed = settings.geometry() != Geometry.EUCLIDEAN || settings.scaling() != Scaling.NONE;
        long silhouette = Math.min(rows, Silhouette.MAX_ROWS);
        return rows * (PER_ROW + rowBytes + (transformed ? Double.BYTES : 0))
                + cells * PER_CELL
                + Math.min(cells, rows / 2 + 1000) * rowBytes
                + Search.projectionBytes(rows, (int) d)
                + centers * (PER_CENTER + COPIES_OF_CENTER * rowBytes)
                + threads * (PER_THREAD + regionCells * (rowBytes / 2 + 32) + 1000 * rowBytes)
                + (settings.goal() instanceof Goal.ChooseK ? Float.BYTES * silhouette * silhouette : 0);
    }

    public static long maxCenters(Settings settings, int dimensions) {
        CenterCount count = CenterCount.of(settings);
        return count.isPriced() ? FacilityLocation.presumedFacilities(dimensions) : count.most();
    }

    private static long count(@Nullable Points centers) {
        return centers == null ? 0 : centers.size();
    }
}
