package dev.locus.datasets.internal.assembly;

/** Takes one value of a flat array of rows, whether that holds floats or doubles. */
interface ValueTarget {
    void set(int row, int axis, double value);
}
