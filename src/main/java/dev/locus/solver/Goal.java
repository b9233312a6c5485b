package dev.locus.solver;

/** The problem to solve, with the numbers that define it. */
public sealed interface Goal {
    /** Exactly {@code k} centres, fixed ones included. */
    record KMeans(int k) implements Goal {}

    /** Floor((1 + epsilon) k) centres, measured against the optimum with {@code k}. */
    record Bicriteria(int k) implements Goal {}

    /** Any number of centres, each free one at {@code facilityCost}. */
    record FacilityLocation(double facilityCost) implements Goal {}

    /** Every k of a range, of which the best silhouette wins. {@code kMin} is at least 1. */
    record ChooseK(int kMin, int kMax) implements Goal {}
}
