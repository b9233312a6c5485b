package dev.locus.search.internal.loop;

import dev.locus.search.Watch;

/** Passes an interruption on, and keeps to itself the progress of a step whose costs are not those of the job. */
public record SilentWatch(Watch watch) implements Watch {
    @Override
    public boolean interrupted() {
        return watch.interrupted();
    }

    @Override
    public void progressed(double fraction, double cost, int centerCount) {}
}
