package dev.locus.bound.internal;

import dev.locus.bound.BlockCertificate;
import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.Proof;
import dev.locus.bound.Prover;
import dev.locus.bound.internal.ascent.DualProver;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.semidefinite.SemidefiniteProver;
import dev.locus.bound.internal.subspace.SubspaceProver;
import dev.locus.bound.internal.verify.DistinctRows;
import org.jspecify.annotations.Nullable;

/**
 * The best of three bounds for more than four dimensions. The spectral bound is nearly free, so a job that is stopped early
 * has it. The semidefinite bound is the usual one. Subspaces are quicker where four axes hold nearly all the variance, and
 * tighter where the clusters are too many for a block.
 */
public final class WideProver implements Prover {
    /** Subspaces come first if the scatter outside the widest of them is at most this share of the cost. */
    private static final double NEARLY_FLAT = 0.1;

    /** But not for so few rows, where the semidefinite bound is as quick, and has a certificate. */
    private static final int FEW_ROWS = 2400;

    /** They come last if the semidefinite bound is below this share of the cost. Above it they do not add to that. */
    private static final double LOOSE = 0.8;

    private final Instance instance;
    private final double effort;
    private final ProofContext context;
    private final SubspaceProver subspaces;
    private @Nullable SemidefiniteProver semidefinite;
    private boolean begun;

    public WideProver(Instance instance, double effort, ProofContext context) {
        this.instance = instance;
        this.effort = effort;
        this.context = context;
        this.subspaces = new SubspaceProver(instance, effort, context);
    }

    /** The two provers take turns, and a subspace takes what the dual bound does. */
    public static long workingBytes(int rows, int dimensions, long centers, double effort) {
        return SubspaceProver.workingBytes(rows, dimensions)
                + Math.max(
                        DualProver.workingBytes(rows, centers) + SemidefiniteProver.certificateBytes(rows, effort),
                        SemidefiniteProver.workingBytes(rows, dimensions, centers, effort));
    }

    /** The most heap that a proof's certificate of blocks takes. */
    public static long certificateBytes(int rows, int dimensions, double effort) {
        return dimensions > DistinctRows.AXES ? SemidefiniteProver.certificateBytes(rows, effort) : 0;
    }

    /** Only the first call works. A later one would repeat it, since a better solution changes little here. */
    @Override
    public Proof tighten(Incumbent incumbent, double goal) {
        if (!begun && goal > 0) {
            begun = true;
            context.untilInterrupted(() -> prove(incumbent, goal));
        }
        Proof other = subspaces.proof();
        Proof blocks = semidefinite == null ? other : semidefinite.proof();
        // Of two bounds that are enough, the one with a certificate is worth more.
        return blocks.lowerBound() > other.lowerBound() || (blocks.blocks() != null && blocks.lowerBound() >= goal)
                ? blocks
                : other;
    }

    private void prove(Incumbent incumbent, double goal) {
        subspaces.analyse();
        if (subspaces.proof().lowerBound() >= goal && instance.points().size() > BlockCertificate.MAX_ROWS) {
            return;
        }
        boolean flat = subspaces.scatterBeyondFirstSubspace() <= NEARLY_FLAT * incumbent.cost();
        boolean subspacesFirst =
                flat && instance.points().size() > FEW_ROWS && subspaces.proof().lowerBound() < goal;
        if (subspacesFirst) {
            subspaces.prove(incumbent, goal);
            if (subspaces.proof().lowerBound() >= goal) {
                return;
            }
        }
        var blocks = new SemidefiniteProver(instance, incumbent, effort, context);
        semidefinite = blocks;
        blocks.prove(goal);
        if (!subspacesFirst && blocks.proof().lowerBound() < (flat ? goal : Math.min(goal, LOOSE * incumbent.cost()))) {
            subspaces.prove(incumbent, goal);
        }
    }
}
