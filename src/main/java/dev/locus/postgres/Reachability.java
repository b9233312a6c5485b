package dev.locus.postgres;

/** Whether the database answers, however busy the pool's connections are. */
interface Reachability {
    /** Asks it, which can take a few seconds. */
    boolean answersNow();

    /** What came of the latest asking. */
    default boolean answeredLast() {
        return answersNow();
    }
}
