package dev.locus.geometry.internal;

/** The innermost loop of a matrix product. The same input gives the same bits whether or not it has been compiled. */
interface ProductKernel {
    /** The rows of the left matrix that are multiplied at a time. */
    int ROWS = 4;

    /** The columns of the right matrix that are multiplied at a time. */
    int columns();

    /**
     * Multiplies {@link #ROWS} rows by a panel.
     *
     * @param starts of the rows in {@code left}
     * @param panel {@code depth} rows of {@link #columns} values
     * @param out the product, row after row
     */
    void multiply(double[] left, int[] starts, int depth, double[] panel, double[] out);
}
