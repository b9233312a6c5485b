package dev.locus.geometry;

/**
 * The innermost loops. Stateless, and the same input gives the same bits whether or not the loop has been compiled.
 *
 * <p>Distances are ranked as keys: a float's bits with the site's index in place of the lowest ones. An integer
 * minimum then finds the distance and the site at once.
 */
interface Kernel {
    /** Sites are multiplied this many at a time. */
    int SITE_BLOCK = 4;

    /** Ranks after every finite distance. */
    int NO_KEY = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

    String name();

    /** How many points are stored side by side in a {@link Tile}: a power of two, and at least 4. */
    int panel();

    /** Writes the two lowest keys of every point of a tile of width 2 or 4. */
    void rankNarrow(Tile tile, Sites sites);

    /**
     * The dot products of one block of sites with the points {@code from..to}, both multiples of the panel. The
     * products of one site lie together in {@code out}, from {@code (site - firstSite) * (to - from)}.
     */
    void multiply(Tile tile, int from, int to, Sites sites, int firstSite, float[] out);

    /** Merges the output of {@link #multiply} into the points' two lowest keys. */
    void rankProducts(Tile tile, int from, int to, Sites sites, int firstSite, float[] products);

    /** Lists the points whose nearest site differs from their label, and returns their number. */
    int listChanged(Tile tile, int[] labels, int[] changed);

    double squaredDistance(double[] a, int aStart, double[] b, int bStart, int dimensions);

    /** See {@link Points#addOffset}. */
    double addOffset(double[] values, int start, double factor, double[] anchors, double[] sums, int at, int d);
}
