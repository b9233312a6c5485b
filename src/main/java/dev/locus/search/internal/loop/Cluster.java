package dev.locus.search.internal.loop;

/** A centre and its members, as the swap search sees them. Never changed, so that keeping a solution is copying a list. */
public interface Cluster {
    double[] center();

    int[] members();

    /** Whether the centre may neither move nor close. */
    boolean isFixed();

    /** What the members pay to reach the centre. */
    double serviceCost();

    /** The service cost, and whatever else this cluster costs apart from the {@link Pricing} that all share. */
    double cost();
}
