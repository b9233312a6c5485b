package dev.locus.geometry.internal;

/** The plain twin of {@link VectorProduct}, for JVMs without the vector module. */
final class ScalarProduct implements ProductKernel {
    private static final int COLUMNS = 4;

    @Override
    public int columns() {
        return COLUMNS;
    }

    @Override
    public void multiply(double[] left, int[] starts, int depth, double[] panel, double[] out) {
        for (int row = 0; row < ROWS; row++) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int step = 0; step < depth; step++) {
                double factor = left[starts[row] + step];
                a += factor * panel[step * COLUMNS];
                b += factor * panel[step * COLUMNS + 1];
                c += factor * panel[step * COLUMNS + 2];
                d += factor * panel[step * COLUMNS + 3];
            }
            out[row * COLUMNS] = a;
            out[row * COLUMNS + 1] = b;
            out[row * COLUMNS + 2] = c;
            out[row * COLUMNS + 3] = d;
        }
    }
}
