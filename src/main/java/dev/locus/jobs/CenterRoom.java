package dev.locus.jobs;

import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal;
import dev.locus.solver.Solver;
import dev.locus.solver.UnusableInputException;
import java.util.Locale;

/** Grows a running job's claim when its price turns out to call for more centres than were presumed. */
record CenterRoom(Job job, JobInput input, Claim claim, Solver solver) {
    /** Running jobs have the room. The job goes back to the queue, and starts anew with the larger claim. */
    static final class NotFreeYetException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotFreeYetException() {
            super(null, null, false, false);
        }
    }

    void make(int centers, long extraBytes) {
        long expected = job.expectedBytes(input);
        boolean grown;
        try {
            grown = claim.tryGrow(
                    input.workingBytes(job.spec(), solver) + extraBytes,
                    input.dataset().bytes() + expected,
                    centers > 0 ? job.expectedBytes(input, centers) - expected : 0);
        } catch (Refusal noRoom) {
            String cause = centers > 0
                    ? String.format(
                            Locale.ROOT,
                            "This facilityCost opens about %,d facilities, and there is no memory for so many. A higher"
                                    + " facilityCost opens fewer.",
                            centers)
                    : "There is no memory to find out how many facilities this facilityCost opens, and they may then need"
                            + " still more. A higher facilityCost needs less.";
            throw new UnusableInputException("facilityCost", cause + " " + noRoom.getMessage());
        }
        if (!grown) {
            throw new NotFreeYetException();
        }
    }
}
