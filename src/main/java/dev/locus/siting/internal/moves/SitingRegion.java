package dev.locus.siting.internal.moves;

import dev.locus.search.internal.loop.Region;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.List;

/** What the two kinds of siting region answer alike, from their clusters. */
interface SitingRegion extends Region<SitingCluster> {
    RegionClusters state();

    @Override
    default double costChange() {
        return state().costChange();
    }

    @Override
    default int countChange() {
        return state().countChange();
    }

    @Override
    default List<SitingCluster> clusters() {
        return state().result();
    }

    @Override
    default long work() {
        return state().work();
    }
}
