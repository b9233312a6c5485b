package dev.locus.jobs;

import dev.locus.solver.Monitor;
import dev.locus.solver.Progress;
import dev.locus.solver.StopReason;
import org.jspecify.annotations.Nullable;

/** One run of a job in this process, as the solver and the threads that steer it see it. */
final class AttemptMonitor implements Monitor {
    private final String jobId;
    private final int number;
    private final long deadline;
    private final CenterRoom room;
    private volatile boolean stopped;
    private volatile Progress progress = JobStatus.BEGINNING;

    AttemptMonitor(Job job, CenterRoom room) {
        this.room = room;
        this.jobId = job.id();
        this.number = job.status().attempt();
        this.deadline = System.nanoTime() + job.spec().timeLimit().toNanos();
    }

    @Override
    public @Nullable StopReason interruption() {
        if (stopped) {
            return StopReason.CANCELLED;
        }
        return System.nanoTime() - deadline >= 0 ? StopReason.TIME_LIMIT : null;
    }

    @Override
    public void report(Progress latest) {
        progress = latest;
    }

    @Override
    public void makeRoom(int centers, long extraBytes) {
        room.make(centers, extraBytes);
    }

    void stop() {
        stopped = true;
    }

    String jobId() {
        return jobId;
    }

    int number() {
        return number;
    }

    Progress progress() {
        return progress;
    }
}
