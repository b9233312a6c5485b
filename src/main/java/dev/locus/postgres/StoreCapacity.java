package dev.locus.postgres;

import dev.locus.admission.Caller;
import dev.locus.admission.Refusal;
import dev.locus.admission.Refusal.Reason;
import dev.locus.admission.Shares;
import dev.locus.admission.Sizes;

/** How much the database may hold, in all and for one caller. Uploads that are not committed yet do not count. */
record StoreCapacity(Database database, long bytes, Shares shares) {
    private record Usage(long total, long ofOwner) {}

    /** Throws a {@link Refusal} unless so many bytes would fit into an empty store. */
    void requireCanFit(Caller owner, long needed) {
        long share = shares.of(owner, bytes);
        if (needed > share) {
            throw new Refusal(
                    Reason.TOO_LARGE,
                    "This needs %s in the database, and one caller may store %s. Send fewer rows or columns, or raise locus.postgres.max-stored."
                            .formatted(Sizes.describe(needed), Sizes.describe(share)));
        }
    }

    /** Throws a {@link Refusal} unless so many more bytes may be stored. */
    void requireRoom(Caller owner, long more) {
        requireCanFit(owner, more);
        long share = shares.of(owner, bytes);
        Usage usage = database.sql("""
                        select coalesce(sum(stored_bytes), 0), coalesce(sum(stored_bytes) filter (where owner = ?), 0)
                        from (select owner, stored_bytes from content
                              union all select owner, stored_bytes from dataset
                              union all select owner, stored_bytes from job) stored""", owner.id())
                .query((row, number) -> new Usage(row.getLong(1), row.getLong(2)))
                .single();
        if (usage.total() + more > bytes) {
            throw new Refusal(
                    Reason.STORE_FULL,
                    "The store is full (locus.postgres.max-stored is %s). Try again later, or delete jobs and datasets that you no longer need."
                            .formatted(Sizes.describe(bytes)));
        }
        if (usage.ofOwner() + more > share) {
            throw new Refusal(
                    Reason.SHARE_USED_UP,
                    "Your jobs and datasets fill your share of the store, %s. Delete those you no longer need, or try again when they have expired."
                            .formatted(Sizes.describe(share)));
        }
    }
}
