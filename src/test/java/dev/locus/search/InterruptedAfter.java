package dev.locus.search;

import java.util.concurrent.atomic.AtomicInteger;

/** Interrupts a search once it has asked so many times. */
final class InterruptedAfter implements Watch {
    private final AtomicInteger checksLeft;

    InterruptedAfter(int checks) {
        checksLeft = new AtomicInteger(checks);
    }

    @Override
    public boolean interrupted() {
        return checksLeft.decrementAndGet() < 0;
    }

    @Override
    public void progressed(double fraction, double cost, int centerCount) {}
}
