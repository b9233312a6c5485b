package dev.locus.search;

/** How a search is stopped and followed. */
public interface Watch {
    /** Once true, true for good. Asked often, from any thread. */
    boolean interrupted();

    /**
     * Called between rounds.
     *
     * @param fraction of the present step, from 0 to 1
     * @param cost of a solution to the whole problem that the search holds
     */
    void progressed(double fraction, double cost, int centerCount);
}
