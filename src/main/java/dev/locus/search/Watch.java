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

    /**
     * Asks for the heap of so many free centres before they are opened, where a price decides their count. Called on the
     * job's thread. It throws if there is no such heap.
     *
     * @return how many may be opened, which is fewer only after an interruption
     */
    default int roomFor(int freeCenters) {
        return freeCenters;
    }

    /**
     * The same for the wide cells from which a start finds that count.
     *
     * @return whether they may be made, which is refused only after an interruption
     */
    default boolean hasRoomForCells(int cells, long bytesEach) {
        return true;
    }
}
