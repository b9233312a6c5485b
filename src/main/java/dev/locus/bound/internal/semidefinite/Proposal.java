package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.internal.common.Vectors;
import dev.locus.bound.internal.verify.Tangent;
import dev.locus.compute.Workers;
import dev.locus.geometry.internal.Matrix;
import java.util.Arrays;
import java.util.Optional;

/** Multipliers on their way to the verifier: estimates what they prove, and finds the witness that shows it. */
final class Proposal {
    /** The price is first raised by this share of the allowance, and by this factor more after each refusal. */
    private static final double FIRST_SLACK = 0.25;

    private static final double SLACK_GROWTH = 4;
    private static final int MAX_TRIES = 12;

    /** Refining ends with a step that lowers the estimate by less than this share of the allowance. */
    private static final double SETTLED = 0.03;

    private static final int MAX_REFINEMENTS = 15;

    private final Gram gram;
    private final Multipliers multipliers;
    private final CenterCharge charge;
    private final Matrix sum;
    private final Workers workers;

    /** The image of the roots under the sum of the Gram matrix and the multipliers. */
    private final double[] image;

    private LeadingSpace space;

    Proposal(
            Gram gram,
            Multipliers multipliers,
            CenterCharge charge,
            LeadingSpace start,
            Matrix scratch,
            Workers workers) {
        this.gram = gram;
        this.multipliers = multipliers;
        this.charge = charge;
        this.sum = scratch;
        this.workers = workers;
        this.space = start;
        formSum();
        image = new Matrix(1, gram.size(), gram.roots()).times(sum, workers).values();
        refine();
    }

    private void formSum() {
        System.arraycopy(gram.matrix().values(), 0, sum.values(), 0, sum.values().length);
        multipliers.addTo(sum, gram.roots());
    }

    private void refine() {
        space = space.refined(sum, gram.roots(), space.values().length, workers);
    }

    Multipliers multipliers() {
        return multipliers;
    }

    /** A little above what can be proven, as the eigenvalues are estimated from below. */
    double estimate() {
        double price = threshold();
        double value = gram.trace()
                - Vectors.dot(image, gram.roots())
                + price
                - Arrays.stream(excesses(price)).sum();
        return value - charge.most() * price;
    }

    /** The eigenvalue above which a direction counts as a cluster's own. */
    private double threshold() {
        double[] values = space.values();
        return charge.isPriced()
                ? charge.cost()
                : values.length < charge.most() ? 0 : Math.max(0, values[charge.most() - 1]);
    }

    private double[] excesses(double price) {
        return Arrays.stream(space.values())
                .filter(value -> value > price)
                .map(value -> value - price)
                .toArray();
    }

    /** Sharpens the eigenvalues until a step changes the estimate by a small part of the allowance. */
    void settle(double allowance) {
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_REFINEMENTS && before - estimate() > SETTLED * allowance; step++) {
            before = estimate();
            refine();
        }
    }

    /** The verified bound, which gives up about the allowance if it can, and more if it must. */
    Optional<Tangent> verify(double allowance) {
        double[] roots = gram.roots();
        double threshold = threshold();
        double slack = FIRST_SLACK * allowance / (charge.isPriced() ? excesses(threshold).length + 1 : charge.most());
        for (int tries = 0; tries < MAX_TRIES; tries++, slack *= SLACK_GROWTH) {
            // Under a cost the price has no room to rise, so the deflation reaches below it instead.
            double deflatedTo = charge.isPriced() && slack < threshold / 2 && tries < 2 ? threshold - slack : threshold;
            double along = (Vectors.dot(image, roots) + deflatedTo) / 2;
            var shift = new double[roots.length];
            Arrays.setAll(shift, row -> image[row] - along * roots[row]);
            var witness = new BlockVerifier.Witness(deflatedTo + slack, shift, space.weighted(excesses(deflatedTo)));
            Optional<Tangent> tangent = BlockVerifier.verify(gram, multipliers, witness, sum, workers);
            if (tangent.isPresent()) {
                return tangent;
            }
            formSum();
            settle(allowance / SLACK_GROWTH);
            threshold = threshold();
        }
        return Optional.empty();
    }
}
