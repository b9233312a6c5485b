package dev.locus.siting.internal.place;

import dev.locus.geometry.Kernels;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.geometry.internal.Spheres;
import dev.locus.siting.internal.model.SitingProblem;

/**
 * One step towards the best free place for some clients. For squared distance that is their mean. For distance it is
 * Weiszfeld's step, in which the client that pulls hardest is treated exactly, in the spirit of Vardi and Zhang: a centre
 * then lands on a client that is optimal, and leaves one that is not.
 */
final class WeberStep {
    /** Ostresh showed that any factor up to 2 still descends, and a long step converges about twice as fast. */
    private static final double OVER_RELAXATION = 1.8;

    private WeberStep() {}

    /** Unless it is to snap, the step treats a client exactly only where the centre already stands on it. */
    static double[] from(double[] place, Members members, SitingProblem problem, boolean snap) {
        Points clients = problem.clients();
        Metric metric = problem.metric();
        int d = place.length;
        int[] rows = members.rows();
        var pulls = new double[rows.length];
        int strongest = 0;
        for (int member = 0; member < rows.length; member++) {
            double weight = members.share(member) * clients.weight(rows[member]);
            double squared = metric == Metric.SQUARED ? 1 : clients.squaredDistance(rows[member], place);
            pulls[member] = weight == 0 ? 0 : squared > 0 ? weight * metric.slope(squared) : Double.POSITIVE_INFINITY;
            strongest = pulls[member] > pulls[strongest] ? member : strongest;
        }
        if (rows.length == 0 || pulls[strongest] == 0) {
            return place;
        }
        double[] anchor = clients.row(rows[strongest]);
        if (metric == Metric.SQUARED) {
            return mean(anchor, members, pulls, problem);
        }
        boolean exact = snap || Double.isInfinite(pulls[strongest]);
        var sums = new double[d];
        double total = 0;
        double anchored = 0;
        for (int member = 0; member < rows.length; member++) {
            if (Double.isInfinite(pulls[member]) || (exact && clients.squaredDistance(rows[member], anchor) == 0)) {
                anchored += members.share(member) * clients.weight(rows[member]);
            } else {
                total += pulls[member];
                clients.addOffset(rows[member], pulls[member], place, sums, 0);
            }
        }
        if (total == 0) {
            return anchor;
        }
        if (problem.sphereRadius() > 0) {
            keepTangent(sums, place, problem.sphereRadius());
        }
        double stride = OVER_RELAXATION / total;
        var target = new double[d];
        for (int axis = 0; axis < d; axis++) {
            target[axis] = place[axis] + stride * sums[axis];
        }
        return anchored > 0
                ? shrunkTowards(anchor, target, anchored * stride / 2, problem)
                : Spheres.lift(target, problem.sphereRadius());
    }

    private static double[] mean(double[] anchor, Members members, double[] weights, SitingProblem problem) {
        int d = anchor.length;
        var sums = new double[d];
        double total = 0;
        double spread = 0;
        for (int member = 0; member < weights.length; member++) {
            total += weights[member];
            spread += weights[member]
                    * problem.clients().addOffset(members.rows()[member], weights[member], anchor, sums, 0);
        }
        for (int axis = 0; axis < d; axis++) {
            anchor[axis] += sums[axis] / total;
        }
        return spread > 0 ? Spheres.lift(anchor, problem.sphereRadius()) : anchor;
    }

    /** The anchor's own weight draws the target in by a fixed length, or all the way. */
    private static double[] shrunkTowards(double[] anchor, double[] target, double length, SitingProblem problem) {
        double distance = Math.sqrt(Kernels.squaredDistance(anchor, 0, target, 0, anchor.length));
        return distance <= length ? anchor : between(anchor, target, 1 - length / distance, problem.sphereRadius());
    }

    private static void keepTangent(double[] direction, double[] place, double radius) {
        double outward = 0;
        for (int axis = 0; axis < place.length; axis++) {
            outward += direction[axis] * (place[axis] / radius);
        }
        for (int axis = 0; axis < place.length; axis++) {
            direction[axis] -= outward * (place[axis] / radius);
        }
    }

    /** The place so far along the line from one to the other, lifted to the sphere if there is one. */
    static double[] between(double[] from, double[] to, double share, double sphereRadius) {
        var place = new double[from.length];
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] = from[axis] + share * (to[axis] - from[axis]);
        }
        return Spheres.lift(place, sphereRadius);
    }
}
