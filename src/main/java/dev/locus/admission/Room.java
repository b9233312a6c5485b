package dev.locus.admission;

import dev.locus.admission.Refusal.Reason;

/**
 * The one rule of what fits into the heap. Asked with what is in use, it tells whether work can go on now. Asked with
 * only what that work itself holds, it tells whether it ever can.
 */
record Room(long capacity, Shares shares) {
    /** So many bytes in all, of which so many count in the share of the caller who asks. */
    record Use(long total, long ofOwner) {
        static final Use NONE = new Use(0, 0);

        static Use owned(long bytes) {
            return new Use(bytes, bytes);
        }

        Use plus(Use other) {
            return new Use(total + other.total, ofOwner + other.ofOwner);
        }

        Use atLeast(Use other) {
            return new Use(Math.max(total, other.total), Math.max(ofOwner, other.ofOwner));
        }
    }

    /** Which limit a use exceeds. The share comes first, as nothing that others do can mend it. */
    enum Shortage {
        NONE,
        SHARE,
        CAPACITY
    }

    Shortage shortage(Caller owner, Use use) {
        long share = shareOf(owner);
        if (share < capacity && use.ofOwner() > share) {
            return Shortage.SHARE;
        }
        return use.total() > capacity ? Shortage.CAPACITY : Shortage.NONE;
    }

    boolean fits(Caller owner, Use use) {
        return shortage(owner, use) == Shortage.NONE;
    }

    long shareOf(Caller owner) {
        return shares.of(owner, capacity);
    }

    /** Refuses for good what does not fit with the server to itself. */
    void requireFitsAlone(Caller owner, Use use) {
        if (fits(owner, use)) {
            return;
        }
        throw new Refusal(
                Reason.TOO_LARGE,
                use.total() > capacity
                        ? "This needs about %s of memory, and the server has %s for data. Send fewer rows or columns, ask for less of a job (fewer centres, no proof), or raise the heap (-Xmx) and, where it is set, locus.limits.memory."
                                .formatted(Sizes.describe(use.total()), Sizes.describe(capacity))
                        : "This needs about %s of memory, and one caller may hold %s. Send fewer rows or columns, or raise locus.limits.caller-share or the heap (-Xmx)."
                                .formatted(Sizes.describe(use.ofOwner()), Sizes.describe(shareOf(owner))));
    }

    /** Refuses for good what does not fit alone, and for now what does not fit beside the rest. */
    void requireFits(Demand demand, Use rest) {
        Caller owner = demand.owner();
        requireFitsAlone(owner, demand.use());
        Shortage shortage = shortage(owner, rest.plus(demand.use()));
        if (shortage == Shortage.SHARE) {
            throw new Refusal(
                    Reason.SHARE_USED_UP,
                    "Your jobs and datasets fill your share of the memory, %s. Try again when your jobs have ended, or delete those you no longer need."
                            .formatted(Sizes.describe(shareOf(owner))),
                    demand);
        }
        if (shortage == Shortage.CAPACITY) {
            throw new Refusal(
                    Reason.STORE_FULL,
                    "The server's memory is taken: this needs %s, and %s are free. Try again later, or delete jobs and datasets that you no longer need."
                            .formatted(
                                    Sizes.describe(demand.use().total()),
                                    Sizes.describe(Math.max(0, capacity - rest.total()))),
                    demand);
        }
    }
}
