package dev.locus.geometry;

/** Centres as floats in a {@link Frame}, laid out for the kernels. Threads may share it between calls of {@link #load}. */
public final class Sites {
    private final int dimensions;
    private final int width;
    private int size;

    /** Narrow sites lie one after the other; wide ones are interleaved in blocks. */
    float[] values = new float[0];

    float[] norms = new float[0];

    public Sites(int dimensions) {
        this.dimensions = dimensions;
        this.width = Tile.widthFor(dimensions);
    }

    /** Replaces the sites with the first {@code count} rows of a row-major array. */
    public void load(Frame frame, double[] rows, int count) {
        if (count > norms.length) {
            norms = new float[(count + Kernel.SITE_BLOCK - 1) / Kernel.SITE_BLOCK * Kernel.SITE_BLOCK];
            values = new float[norms.length * width];
        }
        size = count;
        int step = Tile.isNarrow(width) ? 1 : Kernel.SITE_BLOCK;
        for (int site = 0; site < count; site++) {
            int inBlock = site & (step - 1);
            int at = (site - inBlock) * width + inBlock;
            double norm = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double local = (rows[site * dimensions + axis] - frame.origin()[axis]) * frame.scale();
                values[at + axis * step] = (float) local;
                norm += local * local;
            }
            norms[site] = (float) norm;
        }
    }

    public int size() {
        return size;
    }
}
