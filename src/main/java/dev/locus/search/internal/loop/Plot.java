package dev.locus.search.internal.loop;

import java.util.SplittableRandom;

/** A group of one replica, with what a round needs to search it. */
record Plot<C extends Cluster>(int replica, Group<C> group, Workspace<C> workspace, SplittableRandom random) {}
