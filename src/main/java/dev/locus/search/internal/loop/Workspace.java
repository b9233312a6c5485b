package dev.locus.search.internal.loop;

import dev.locus.search.Watch;
import java.util.List;
import java.util.SplittableRandom;

/** Where one thread tries the moves of one group, for one round. */
public interface Workspace<C extends Cluster> {
    /** The two regions that a move may use. Called once, on the thread that will use them. */
    List<Region<C>> regions(SplittableRandom random, Watch watch);

    /** Told before the regions of a move are loaded. */
    default void moveBegins() {}

    /** Told of each move that is taken. */
    default void moveTaken(List<C> replaced, List<C> replacements) {}
}
