package dev.locus.search.internal.loop;

import dev.locus.search.Watch;
import java.util.List;
import java.util.SplittableRandom;

/** Where the moves of one group are tried, for one round: by one thread, unless the {@link Schedule} has lanes. */
public interface Workspace<C extends Cluster> {
    /** The two regions that a move may use. Lanes ask for more pairs, and pass them on to other groups. */
    List<Region<C>> regions(SplittableRandom random, Watch watch);

    /** Told before the regions of a move are loaded. */
    default void moveBegins() {}

    /** Told of each move that is taken. */
    default void moveTaken(List<C> replaced, List<C> replacements) {}
}
