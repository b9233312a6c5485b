package dev.locus.search.internal.loop;

import java.util.List;

/**
 * A proposal to open some centres and close others.
 *
 * @param openedRows the points on which centres open
 * @param closed positions in the group
 * @param regions one or two disjoint sets of positions to re-solve; centres open in the first
 */
record Move(List<Integer> openedRows, List<Integer> closed, List<int[]> regions) {}
