package dev.locus.bound.internal.verify;

import dev.locus.bound.Instance.Limited;
import dev.locus.bound.Instance.Opening;
import dev.locus.bound.Instance.Priced;
import dev.locus.bound.Proof;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import java.util.Arrays;

/** Turns any duals into a valid bound, and keeps the best. */
public final class Certifier {
    private final DistinctRows rows;
    private final Opening opening;
    private final ProofContext context;
    private double[] duals;
    private Tangent tangent = new Tangent(0, 0);

    public Certifier(DistinctRows rows, Opening opening, ProofContext context) {
        this.rows = rows;
        this.opening = opening;
        this.context = context;
        this.duals = new double[rows.size];
    }

    /** Prices the duals, which it takes over. */
    public Verifier.Verdict offer(double[] offered, Verifier.Hints hints) {
        Arrays.setAll(offered, row -> offered[row] > 0 ? Math.min(offered[row], rows.caps[row]) : 0);
        Verifier.Verdict verdict = new Verifier(rows, offered, hints, context).price();
        double price = verdict.price();
        if (opening instanceof Priced priced && price > priced.facilityCost()) {
            // Scaling the duals down scales every surplus down at least as much.
            double scale = Rounding.down(priced.facilityCost() / price, 0);
            Arrays.setAll(offered, row -> Rounding.down(offered[row] * scale, 0));
            price = priced.facilityCost();
        }
        var found = new Tangent(weightedSum(offered), price);
        if (boundOf(found) > lowerBound() && Double.isFinite(found.value())) {
            duals = offered;
            tangent = found;
        }
        return verdict;
    }

    private double weightedSum(double[] offered) {
        double sum = 0;
        for (int row = 0; row < rows.size; row++) {
            sum += rows.weights[row] * offered[row];
        }
        return Rounding.down(sum, rows.ofInput.length);
    }

    /** A centre that costs at least the price takes nothing off the bound. */
    private double boundOf(Tangent priced) {
        return priced.errorBound(opening instanceof Limited limited ? limited.centers() : 0);
    }

    public double lowerBound() {
        return boundOf(tangent);
    }

    public Tangent tangent() {
        return tangent;
    }

    public Proof proof() {
        var perInput = new double[rows.ofInput.length];
        Arrays.setAll(perInput, input -> duals[rows.ofInput[input]]);
        return new Proof(lowerBound(), Proof.Method.DUAL, new Proof.Certificate(tangent.price(), perInput));
    }
}
