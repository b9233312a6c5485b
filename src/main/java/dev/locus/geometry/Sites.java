package dev.locus.geometry;

/** Centres as floats in a {@link Frame}, laid out for the kernels. Threads may share it between calls of {@link #load}. */
public final class Sites {
    private final int dimensions;
    private final int width;
    private int size;

    /** One site on its way into a block. */
    private final float[] staged;

    /** Narrow sites lie one after the other; wide ones are interleaved in blocks. */
    float[] values = new float[0];

    float[] norms = new float[0];

    public Sites(int dimensions) {
        this.dimensions = dimensions;
        this.width = Tile.widthFor(dimensions);
        this.staged = new float[dimensions < Kernels.MIN_WIDE_DIMENSIONS ? 0 : dimensions];
    }

    /** Replaces the sites with the first {@code count} rows of a row-major array. */
    public void load(Frame frame, double[] rows, int count) {
        resize(count);
        for (int site = 0; site < count; site++) {
            set(site, frame, rows, site * dimensions);
        }
    }

    /** Replaces the sites with the chosen rows of a row-major array. */
    public void load(Frame frame, double[] rows, int[] chosen) {
        resize(chosen.length);
        for (int site = 0; site < chosen.length; site++) {
            set(site, frame, rows, chosen[site] * dimensions);
        }
    }

    private void resize(int count) {
        if (count > norms.length) {
            norms = new float[(count + Kernel.SITE_BLOCK - 1) / Kernel.SITE_BLOCK * Kernel.SITE_BLOCK];
            values = new float[norms.length * width];
        }
        size = count;
    }

    private void set(int site, Frame frame, double[] rows, int start) {
        int step = Tile.isNarrow(width) ? 1 : Kernel.SITE_BLOCK;
        int inBlock = site & (step - 1);
        int at = (site - inBlock) * width + inBlock;
        if (staged.length > 0) {
            norms[site] = (float) Kernels.forRows(dimensions).localize(rows, start, frame, staged, 0);
            interleave(staged, values, at);
            return;
        }
        double norm = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double local = (rows[start + axis] - frame.origin()[axis]) * frame.scale();
            values[at + axis * step] = (float) local;
            norm += local * local;
        }
        norms[site] = (float) norm;
    }

    private static void interleave(float[] site, float[] blocks, int at) {
        for (int axis = 0; axis < site.length; axis++) {
            blocks[at + axis * Kernel.SITE_BLOCK] = site[axis];
        }
    }

    public int size() {
        return size;
    }
}
