package dev.locus.siting.internal.proof;

/**
 * The limits that keep the optimiser's memory linear.
 *
 * @param clients beyond so many, it works on groups of them
 * @param places in its pool
 * @param entries of all the pool's lists of clients
 */
record ProofSize(int clients, int places, long entries) {
    /** Room for a fine model when centres are few, and for one that loses a per cent or two when they are many. */
    private static final long BASE_CLIENTS = 30_000;

    private static final long ROUGH_CLIENTS = 2000;
    private static final long CLIENTS_PER_CENTER = 40;
    private static final long BASE_PLACES = 1000;
    private static final long PLACES_PER_CENTER = 20;
    private static final long PLACES_PER_CLIENT = 2;
    private static final long LEAST_ENTRIES = 300_000;
    private static final long ENTRIES_PER_CLIENT = 250;
    private static final long BASE_ENTRIES = 6_000_000;
    private static final long ENTRIES_PER_CENTER = 2000;

    /** The optimiser's vectors and their history. */
    private static final long BYTES_PER_CLIENT = 360;

    /** A pooled place, and the peaks from which it was chosen. */
    private static final long BYTES_PER_PLACE = 600;

    /** A client and a cost, and most of that again for the tasks under way when the limit is met. */
    private static final long BYTES_PER_ENTRY = 22;

    static ProofSize of(int clients, long centers) {
        long useful = Math.min(centers, clients);
        int modelled = (int) Math.min(clients, BASE_CLIENTS + CLIENTS_PER_CENTER * useful);
        long places = BASE_PLACES + Math.min(PLACES_PER_CENTER * useful, PLACES_PER_CLIENT * modelled);
        long entries = Math.min(
                LEAST_ENTRIES + ENTRIES_PER_CLIENT * modelled,
                BASE_ENTRIES + ENTRIES_PER_CENTER * Math.min(useful, clients / 20));
        return new ProofSize(modelled, (int) places, entries);
    }

    /** For a bound that will be loose anyway. */
    ProofSize rough(int centers) {
        return new ProofSize((int) Math.min(clients, ROUGH_CLIENTS + CLIENTS_PER_CENTER * centers), places, entries);
    }

    long bytes(int dimensions) {
        return clients * BYTES_PER_CLIENT
                + places * BYTES_PER_PLACE
                + entries * BYTES_PER_ENTRY
                + ((long) clients + places) * dimensions * Double.BYTES;
    }
}
