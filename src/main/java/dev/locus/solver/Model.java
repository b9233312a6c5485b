package dev.locus.solver;

import dev.locus.geometry.Points;
import dev.locus.geometry.Space;

/**
 * All that is needed to label rows.
 *
 * @param centers in the input's units, fixed ones first
 * @param greatCircle whether distances are measured along the globe, and not straight through it
 */
public record Model(Points centers, Space space, boolean greatCircle) {
    /** A model whose distances are straight. */
    public Model(Points centers, Space space) {
        this(centers, space, false);
    }
}
