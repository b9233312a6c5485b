package dev.locus.search;

/** Lets a search run to its end. */
final class Unwatched implements Watch {
    @Override
    public boolean interrupted() {
        return false;
    }

    @Override
    public void progressed(double fraction, double cost, int centerCount) {}
}
