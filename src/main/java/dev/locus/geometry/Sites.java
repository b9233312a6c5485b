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
        double[] origin = frame.origin();
        double scale = frame.scale();
        for (int axis = 0; axis < origin.length; axis++) {
            values[at + axis * step] = (float) ((rows[start + axis] - origin[axis]) * scale);
        }
        // Narrow sites are ranked by differences, and need no norm.
        norms[site] =
                step == 1 ? 0 : (float) (Kernels.squaredDistance(rows, start, origin, 0, dimensions) * scale * scale);
    }

    public int size() {
        return size;
    }
}
