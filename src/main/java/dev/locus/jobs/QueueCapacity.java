package dev.locus.jobs;

import dev.locus.admission.Caller;
import dev.locus.admission.Refusal;
import dev.locus.admission.Shares;

/** How many jobs may wait, in all and for one caller. */
public record QueueCapacity(int jobs, Shares shares) {
    /** Throws a {@link Refusal} unless one more job may join those that wait. */
    public void requireRoom(Caller owner, long waiting, long waitingOfOwner) {
        if (waiting >= jobs) {
            throw new Refusal(
                    Refusal.Reason.QUEUE_FULL,
                    "The queue is full (locus.jobs.queue-capacity is " + jobs + "). Try again later.");
        }
        if (waitingOfOwner >= shares.of(owner, jobs)) {
            throw new Refusal(
                    Refusal.Reason.SHARE_USED_UP,
                    "Your waiting jobs fill your share of the queue, which is " + shares.of(owner, jobs)
                            + ". Try again when some have started, or cancel some.");
        }
    }
}
