package dev.locus.solver.internal.siting;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.moves.SitingFormulation;
import dev.locus.siting.internal.proof.SitingProver;
import dev.locus.siting.internal.start.Cover;
import dev.locus.solver.Candidates;
import dev.locus.solver.Settings;
import dev.locus.solver.Siting;
import dev.locus.solver.internal.input.CenterCount;
import dev.locus.solver.internal.input.Engine;
import dev.locus.solver.internal.result.ProofBudget;
import dev.locus.solver.internal.squares.Footprint;

/** An upper estimate of the heap that a job on the siting engine takes beyond its points. */
final class SitingFootprint {
    /** The way back to its row, and its place among the members of three solutions. */
    private static final long PER_ROW = 16;

    /** Its load, its options with their costs, and its entries in the transport's heaps or the packing's lists. */
    private static final long PER_LOADED_ROW = 48;

    /** Below 100,000 rows each has twice the options. */
    private static final long MAX_EXTRA_OPTIONS_BYTES = 100_000 * 96;

    /** A site's cost, capacity, home and claims. */
    private static final long PER_SITE = 40;

    /** The neighbours of a candidate. */
    private static final long PER_CANDIDATE = 80;

    /** What a thread's two regions hold for each of their clients, without and with limits on the loads. */
    private static final long PER_REGION_ROW = 100;

    private static final long PER_LOADED_REGION_ROW = 260;

    /** What a centre's records take beyond those of k-means; and with its neighbours and routes, under limits. */
    private static final long PER_CENTER = 150;

    private static final long PER_LOADED_CENTER = 900;

    /** The weights and counts of two searches for a cover, the lists' headers and the index of ranges. */
    private static final long PER_COVERED_ROW = 160;

    private SitingFootprint() {}

    static long bytes(int rows, int columns, Settings settings, int threads) {
        return bytes(rows, columns, settings, threads, Footprint.maxCenters(settings, columns));
    }

    /** For a job that opens so many centres beside the given ones. */
    static long bytes(int rows, int columns, Settings settings, int threads, long opened) {
        Siting siting = settings.siting();
        int d = settings.geometry() == Geometry.GEOGRAPHIC ? 3 : columns;
        Candidates candidates = siting.candidates();
        long listed = candidates == null ? 0 : candidates.size();
        long sites = candidates != null ? listed : siting.centersOnRows() ? rows : 0;
        long centers = candidates == null
                ? Math.min(rows, opened)
                : Math.min(listed, CenterCount.of(settings).most());
        boolean limited = siting.limitsLoads();
        long regionRows = Math.min(rows, SitingFormulation.MAX_REGION_CLIENTS);
        // The start is a k-means search, and the summary, the labels and the result are those of any job.
        return Footprint.bytes(rows, columns, settings, threads, opened)
                + rows * (PER_ROW + (limited ? PER_LOADED_ROW : 0))
                + (limited ? Math.min(MAX_EXTRA_OPTIONS_BYTES, 2L * PER_LOADED_ROW * rows) : 0)
                + sites * PER_SITE
                + listed * (PER_CANDIDATE + 3L * Double.BYTES * d)
                + centers * (limited ? PER_LOADED_CENTER : PER_CENTER)
                + threads * regionRows * (limited ? PER_LOADED_REGION_ROW : PER_REGION_ROW + (long) Double.BYTES * d)
                + (Double.isFinite(siting.maxDistance())
                        ? rows * PER_COVERED_ROW + Cover.bytes(rows, sites > 0 ? sites : rows)
                        : 0)
                + (settings.certify()
                        ? SitingProver.workingBytes(
                                rows,
                                d,
                                sites,
                                centers,
                                Engine.metric(settings) == Metric.SQUARED,
                                ProofBudget.of(settings.effort()).boundWork())
                        : 0);
    }
}
