package dev.locus.siting.internal.moves;

import dev.locus.geometry.internal.Partitions;
import dev.locus.siting.internal.assign.Allocation;
import dev.locus.siting.internal.place.Members;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns an assignment of clients into the members of each centre. */
public final class Memberships {
    private Memberships() {}

    /**
     * The members of each centre.
     *
     * @param rows the client at each of the allocation's positions
     * @param shares how much of each there is to give; null where all are whole
     */
    public static Members[] of(Allocation allocation, int[] rows, double @Nullable [] shares, int count, int centers) {
        var members = new Members[centers];
        if (shares == null && allocation.pieces().isEmpty()) {
            int[][] whole = Partitions.members(rows, allocation.labels(), count, centers);
            Arrays.setAll(members, center -> Members.whole(whole[center]));
            return members;
        }
        int parts = count + allocation.pieces().size();
        int[] labels = Arrays.copyOf(allocation.labels(), parts);
        int[] partRows = Arrays.copyOf(rows, parts);
        var partShares = new double[parts];
        Arrays.setAll(partShares, part -> shares == null || part >= count ? 1 : shares[part]);
        int part = count;
        for (Allocation.Piece piece : allocation.pieces()) {
            labels[part] = piece.center();
            partRows[part] = rows[piece.row()];
            partShares[part] = piece.share() * (shares == null ? 1 : shares[piece.row()]);
            partShares[piece.row()] -= partShares[part++];
        }
        int[][] partsOf = Partitions.members(labels, centers);
        for (int center = 0; center < centers; center++) {
            int[] own = partsOf[center];
            var ownShares = new double[own.length];
            for (int i = 0; i < own.length; i++) {
                ownShares[i] = partShares[own[i]];
                own[i] = partRows[own[i]];
            }
            members[center] = new Members(own, ownShares);
        }
        return members;
    }
}
