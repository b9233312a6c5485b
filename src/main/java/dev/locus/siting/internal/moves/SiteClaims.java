package dev.locus.siting.internal.moves;

import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.SiteIndex;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which sites one group may open during a round. Groups are searched side by side and a site is used at most once, so each
 * site belongs to one group: the one that has it open, or else the one that serves its home. A group's thread reads and
 * writes only the states of its own sites.
 */
final class SiteClaims implements IntPredicate {
    private static final int NO_GROUP = -1;

    private final int[] groupOfSite;
    private final boolean[] taken;
    private final int group;

    /** The sites whose state the move under way has flipped. */
    private int[] flipped = new int[16];

    private int flips;

    private SiteClaims(int[] groupOfSite, boolean[] taken, int group) {
        this.groupOfSite = groupOfSite;
        this.taken = taken;
        this.group = group;
    }

    static List<SiteClaims> shareOut(Level level, List<List<SitingCluster>> groups) {
        SiteIndex sites = level.sites();
        var groupOfSite = new int[sites == null ? 0 : sites.places().size()];
        var taken = new boolean[groupOfSite.length];
        Arrays.fill(groupOfSite, NO_GROUP);
        for (int group = 0; group < groups.size() && sites != null; group++) {
            int owner = group;
            IntConsumer claim = site -> groupOfSite[site] = taken[site] ? groupOfSite[site] : owner;
            for (SitingCluster cluster : groups.get(group)) {
                for (int client : cluster.members()) {
                    sites.forHomedAt(client, claim);
                }
                if (!cluster.isFixed()) {
                    claim.accept(cluster.facility().site());
                    taken[cluster.facility().site()] = true;
                }
            }
        }
        return IntStream.range(0, groups.size())
                .mapToObj(group -> new SiteClaims(groupOfSite, taken, group))
                .toList();
    }

    /** Whether a centre may open on the site. */
    @Override
    public boolean test(int site) {
        return groupOfSite[site] == group && !taken[site];
    }

    void take(int site) {
        flip(site);
    }

    void release(int site) {
        flip(site);
    }

    private void flip(int site) {
        if (site != SitingProblem.NO_SITE) {
            if (flips == flipped.length) {
                flipped = Arrays.copyOf(flipped, 2 * flips);
            }
            flipped[flips++] = site;
            taken[site] = !taken[site];
        }
    }

    /** Takes back all changes since the last {@link #keep}. */
    void undo() {
        while (flips > 0) {
            int site = flipped[--flips];
            taken[site] = !taken[site];
        }
    }

    void keep() {
        flips = 0;
    }
}
