package dev.locus.siting.internal.place;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Shortlist;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;

/**
 * Finds the sites around a client without a scan. Every site that the search may open has a home, which is a client near
 * it, and every client knows a site near it. Thread-safe.
 */
public final class SiteIndex {
    /** Enough to get past the open sites around a place. */
    private static final int NEIGHBOURS = 12;

    private final Points places;
    private final int[] nearest;
    private final int[] starts;
    private final int[] homed;
    private final boolean onClients;
    private final AtomicReferenceArray<int[]> neighbours;

    /** A site whose home is -1 is left out. */
    private SiteIndex(Points places, int[] nearest, int[] homes, boolean onClients) {
        this.places = places;
        this.nearest = nearest;
        this.onClients = onClients;
        this.neighbours = new AtomicReferenceArray<>(onClients ? 0 : places.size());
        starts = new int[nearest.length + 1];
        for (int home : homes) {
            if (home >= 0) {
                starts[home]++;
            }
        }
        for (int client = 0; client < nearest.length; client++) {
            starts[client + 1] += starts[client];
        }
        homed = new int[starts[nearest.length]];
        for (int site = homes.length - 1; site >= 0; site--) {
            if (homes[site] >= 0) {
                homed[--starts[homes[site]]] = site;
            }
        }
    }

    /** For sites anywhere, or for the clients' own array of places. */
    public static SiteIndex of(Points clients, Points places, Workers workers) {
        if (clients.sharesRowsWith(places)) {
            int[] same = Indices.range(0, clients.size());
            return new SiteIndex(places, same, same, true);
        }
        int[] homes = NearestCenters.of(clients).label(places, workers);
        return new SiteIndex(places, NearestCenters.of(places).label(clients, workers), homes, false);
    }

    /** The index for a summary of the clients. Where they are the sites, a cell keeps only the one nearest to its mean. */
    public SiteIndex onCells(Points cells, int[] cellOfClient, Workers workers) {
        var homes = new int[places.size()];
        if (!onClients) {
            for (int client = 0; client < nearest.length; client++) {
                for (int i = starts[client]; i < starts[client + 1]; i++) {
                    homes[homed[i]] = cellOfClient[client];
                }
            }
            return new SiteIndex(places, NearestCenters.of(places).label(cells, workers), homes, false);
        }
        var central = new int[cells.size()];
        Arrays.fill(central, -1);
        for (int site = 0; site < homes.length; site++) {
            int cell = cellOfClient[site];
            if (central[cell] < 0
                    || places.squaredDistance(site, cells, cell) < places.squaredDistance(central[cell], cells, cell)) {
                central[cell] = site;
            }
        }
        Arrays.setAll(homes, site -> central[cellOfClient[site]] == site ? cellOfClient[site] : -1);
        return new SiteIndex(places, central, homes, true);
    }

    public Points places() {
        return places;
    }

    public int nearestTo(int client) {
        return nearest[client];
    }

    /** Tells of the sites whose home is the client. */
    public void forHomedAt(int client, IntConsumer visitor) {
        for (int i = starts[client]; i < starts[client + 1]; i++) {
            visitor.accept(homed[i]);
        }
    }

    /** Tells of the sites at and around the clients and around a site. Some may come more than once. */
    public void forAround(int[] clients, int site, IntConsumer visitor) {
        for (int client : clients) {
            forHomedAt(client, visitor);
            if (!onClients) {
                visitor.accept(nearest[client]);
            }
        }
        for (int neighbour : neighboursOf(site)) {
            visitor.accept(neighbour);
        }
    }

    /** The nearest other sites, found when they are first asked for. None where every client is a site. */
    public int[] neighboursOf(int site) {
        if (onClients) {
            return new int[0];
        }
        int[] known = neighbours.get(site);
        if (known == null) {
            var closest = new Shortlist(NEIGHBOURS);
            for (int other = 0; other < places.size(); other++) {
                if (other != site) {
                    closest.offer(other, places.squaredDistance(site, places, other));
                }
            }
            known = closest.items();
            neighbours.set(site, known);
        }
        return known;
    }
}
