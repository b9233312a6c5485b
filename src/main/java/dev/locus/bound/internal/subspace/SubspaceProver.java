package dev.locus.bound.internal.subspace;

import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.Instance.Limited;
import dev.locus.bound.Instance.Priced;
import dev.locus.bound.Proof;
import dev.locus.bound.Proof.Method;
import dev.locus.bound.internal.ascent.DualAscent;
import dev.locus.bound.internal.ascent.InitialDuals;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.common.RowFacts;
import dev.locus.bound.internal.subspace.Spectrum.Subspace;
import dev.locus.bound.internal.verify.DistinctRows;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The spectral bound, and the bound from subspaces. The error of a clustering is the sum of its errors in orthogonal subspaces,
 * and in each it is at least that subspace's own optimum. Fixed centres count as free ones that cost nothing.
 */
public final class SubspaceProver {
    /** The usual budget, a few seconds: this bound is meant to be cheap. */
    private static final double BASE_WORK = 6e8;

    private static final double WORK_PER_ROW = 1e4;

    /** Wider tables are cut into runs of columns, each with axes of its own, so that time stays linear in d. */
    private static final int MAX_WIDTH = 256;

    private static final int MIN_WIDTH = 32;

    /** The multiplications that the scatter matrices may take before the runs get narrower: a few seconds. */
    private static final double SCATTER_PRODUCTS = 2e10;

    /** The gap that each subspace first proves. The sum is seldom nearer to the optimum than a few times this. */
    private static final double FIRST_GAP = 0.12;

    /** A subspace that holds less than this share of the cost is not worth its time. */
    private static final double NEGLIGIBLE = 2e-3;

    /** Passes over the subspaces, at ever smaller gaps or at other numbers of facilities. */
    private static final int MAX_PASSES = 4;

    /** A pass at a smaller gap is made if it could raise the bound by this share. */
    private static final double WORTH_A_PASS = 0.01;

    private final Instance instance;
    private final Sphere sphere;
    private final ProofContext context;
    private final long budget;
    private final List<Spectrum> spectra = new ArrayList<>();
    private double spectralBound;

    /** A bound, and the number of centres, fixed ones included, at which it is attained. */
    private record Weakest(double bound, int centers) {}

    public SubspaceProver(Instance instance, double effort, ProofContext context) {
        this.instance = instance;
        this.context = context;
        sphere = new Sphere(instance.points(), instance.radius());
        budget = (long) (effort * (BASE_WORK + WORK_PER_ROW * instance.points().size()));
    }

    public static long workingBytes(int rows, int dimensions) {
        long matrices = (3L * MAX_WIDTH + dimensions) * (Math.min(dimensions, MAX_WIDTH) + Spectrum.SUBSPACE_AXES);
        return Double.BYTES * ((long) rows * DistinctRows.AXES + matrices);
    }

    /** The best bound so far. */
    public Proof proof() {
        double bound = weakest().bound();
        return new Proof(bound, bound > spectralBound * (1 + NEGLIGIBLE) ? Method.SUBSPACES : Method.SPECTRAL, null);
    }

    /** The scatter that the widest subspace leaves out. The less that is of a solution's cost, the tighter this bound. */
    public double scatterBeyondFirstSubspace() {
        return spectra.stream().mapToDouble(Spectrum::scatter).sum()
                - spectra.stream()
                        .mapToDouble(spectrum -> spectrum.subspaces().get(0).scatter())
                        .max()
                        .orElse(0);
    }

    /** Bounds the subspaces, after {@link #analyse}, until the goal is reached or the budget is spent. */
    public void prove(Incumbent incumbent, double goal) {
        long end = context.spent() + budget;
        List<Subspace> subspaces = spectra.stream()
                .flatMap(spectrum -> spectrum.subspaces().stream())
                .filter(subspace -> subspace.scatter() > NEGLIGIBLE * incumbent.cost())
                .sorted(Comparator.comparingDouble(Subspace::scatter).reversed())
                .toList();
        boolean priced = instance.opening() instanceof Priced;
        int centers = priced ? incumbent.clusters() : weakest().centers();
        double gap = FIRST_GAP;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            double headroom = 0;
            double scatterLeft =
                    subspaces.stream().mapToDouble(Subspace::scatter).sum();
            for (Subspace subspace : subspaces) {
                if (weakest().bound() >= goal || context.spent() >= end) {
                    return;
                }
                long work = (long) ((end - context.spent()) * Math.min(1, subspace.scatter() / scatterLeft));
                scatterLeft -= subspace.scatter();
                headroom += bound(subspace, centers, incumbent, gap, work) - subspace.errorBound(centers);
            }
            Weakest weakest = weakest();
            // A goal that is out of reach must not end with a looser bound than a nearer one would.
            if (weakest.bound() + headroom >= Math.min(goal, (1 + WORTH_A_PASS) * weakest.bound())) {
                gap /= 3;
            } else if (weakest.centers() == centers) {
                return;
            }
            centers = (int) Math.round(Math.sqrt((double) centers * weakest.centers()));
        }
    }

    /** Finds the principal axes, which give the spectral bound. */
    public void analyse() {
        Points points = instance.points();
        int d = points.dimensions();
        int widest = (int) Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, SCATTER_PRODUCTS / points.valueCount()));
        int runs = (d - 1) / widest + 1;
        for (int run = 0; run < runs; run++) {
            int first = (int) ((long) run * d / runs);
            spectra.add(new Spectrum(points, first, (int) ((run + 1L) * d / runs) - first, context));
            spectralBound = weakest().bound();
        }
    }

    /** Bounds one subspace, and returns an error that some clustering attains in it. */
    private double bound(Subspace subspace, int centers, Incumbent incumbent, double gap, long work) {
        Points projected = subspace.project(context);
        var part = new Instance(projected, Points.of(new double[0], projected.dimensions()), new Limited(centers));
        var rows = new DistinctRows(part, RowFacts.varyingColumns(part.points()), context);
        InitialDuals start = InitialDuals.bySplitting(rows, centers, context);
        if (incumbent.clusters() == centers) {
            InitialDuals given = InitialDuals.of(rows, incumbent, 0);
            start = given.error() < start.error() ? given : start;
        }
        double error = start.error();
        if (error > 0) {
            var target = new DualAscent.Target((1 - gap) * error, error);
            var ascent = new DualAscent(rows, part.opening(), start, target, context);
            try {
                ascent.run(target, work);
            } finally {
                subspace.add(ascent.certifier().tangent());
            }
        }
        return error;
    }

    /** The least that any number of centres allowed can cost. */
    private Weakest weakest() {
        int fixed = instance.fixedCenters().size();
        if (instance.opening() instanceof Limited limited) {
            return new Weakest(errorBound(fixed + limited.centers()), fixed + limited.centers());
        }
        double facilityCost = ((Priced) instance.opening()).facilityCost();
        var weakest = new Weakest(Double.POSITIVE_INFINITY, 0);
        for (int free = fixed > 0 ? 0 : 1; free * facilityCost < weakest.bound(); free++) {
            double bound = Rounding.down(free * facilityCost + errorBound(fixed + free), 0);
            weakest = bound < weakest.bound() ? new Weakest(bound, fixed + free) : weakest;
        }
        return weakest;
    }

    private double errorBound(int centers) {
        double sum = 0;
        for (Spectrum spectrum : spectra) {
            sum += spectrum.errorBound(centers);
        }
        return sphere.confine(Rounding.down(sum, spectra.size()));
    }
}
