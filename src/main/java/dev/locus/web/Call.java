package dev.locus.web;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Refusal;
import dev.locus.admission.Slots;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobResult;
import dev.locus.jobs.JobService;
import dev.locus.web.problem.ProblemException;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * One request to the API: who makes it, and what it holds. A controller takes it as an argument. What it holds is let
 * go when the answer has been written, or when the request gives up its thread to wait.
 */
@Hidden
public final class Call {
    /** The name under which the request keeps its call. */
    static final String ATTRIBUTE = Call.class.getName();

    private final HttpServletRequest request;
    private final Caller caller;
    private final MemoryBudget memory;
    private final Slots transfers;
    private final Deque<Runnable> releases = new ArrayDeque<>();
    private final List<Lease> leases = new ArrayList<>();

    Call(HttpServletRequest request, MemoryBudget memory, Slots transfers) {
        Principal principal = request.getUserPrincipal();
        this.request = request;
        this.caller = principal == null ? Caller.ANONYMOUS : new Caller(principal.getName());
        this.memory = memory;
        this.transfers = transfers;
    }

    public Caller caller() {
        return caller;
    }

    /** The caller's job of that id, or a 404. */
    public Job job(JobService jobs, String id) {
        return jobs.find(caller, id).orElseThrow(() -> ProblemException.notFound("job"));
    }

    /** The job's result, or a 409. It counts against the memory until the answer is written. */
    public JobResult result(JobService jobs, Job job) {
        JobResult result = jobs.result(job).orElseThrow(() -> ProblemException.noResult(job));
        jobs.leases(job).forEach(this::keep);
        return result;
    }

    /** Takes a place for moving bulk data, which holds a thread for as long as the client takes. */
    public void beginTransfer() {
        switch (transfers.take(caller)) {
            case TAKEN -> releases.push(() -> transfers.release(caller));
            case SHARE_USED_UP ->
                throw new Refusal(
                        Refusal.Reason.SHARE_USED_UP,
                        "Your uploads and downloads fill your share of the server. Try again when some have ended.");
            case FULL ->
                throw new Refusal(
                        Refusal.Reason.TOO_MANY_TRANSFERS,
                        "Too many uploads and downloads are in progress (locus.limits.max-transfers). Try again later.");
        }
    }

    /** Takes room on the heap. */
    public Lease lease(long bytes) {
        Lease lease = memory.lease(caller, bytes);
        keep(lease);
        return lease;
    }

    /** Takes over the closing of data. */
    public <T> Held<T> keep(Held<T> data) {
        keep(data.lease());
        return data;
    }

    /** Takes over the closing of a lease that the request cannot do without. */
    void keep(Lease lease) {
        leases.add(lease);
        releases.push(lease::close);
    }

    /** Refuses for good what would not fit beside this call's own leases either. */
    void requireCanRetry(Refusal refusal) {
        memory.requireCanRetry(refusal, leases);
    }

    void onRelease(Runnable release) {
        releases.push(release);
    }

    HttpServletRequest request() {
        return request;
    }

    MemoryBudget memory() {
        return memory;
    }

    void release() {
        leases.clear();
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
    }
}
