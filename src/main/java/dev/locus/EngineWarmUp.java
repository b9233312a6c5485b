package dev.locus;

import dev.locus.compute.ComputePool;
import dev.locus.solver.LocalSearchSolver;
import dev.locus.solver.Monitor;
import dev.locus.solver.Solver;
import dev.locus.solver.internal.WarmUp;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * Warms the engine up on one thread of its own, outside the seats of the jobs. The common paths begin when this is
 * made. The moves follow once the server listens, as the warm-up of requests then leaves a core idle, and the other
 * paths once it is ready.
 */
final class EngineWarmUp {
    private final CompletableFuture<Void> listening = new CompletableFuture<>();
    private final CompletableFuture<Void> beforeReadiness = inBackground(WarmUp::commonPaths)
            .thenCompose(done -> listening)
            .thenCompose(done -> inBackground(WarmUp::moves));

    /** Begins as soon as the settings are read and the log is set up, and becomes a bean when there is a context. */
    static void beginEarly(ApplicationEnvironmentPreparedEvent event) {
        if (isWanted(event.getEnvironment())) {
            var warmUp = new EngineWarmUp();
            event.getBootstrapContext()
                    .addCloseListener(closed ->
                            closed.getApplicationContext().getBeanFactory().registerSingleton("engineWarmUp", warmUp));
        }
    }

    void beginMoves() {
        listening.complete(null);
    }

    void awaitCommonPathsAndMoves() {
        beginMoves();
        beforeReadiness.join();
    }

    /** Returns at once. */
    void beginOtherPaths(Monitor monitor) {
        var unused = inBackground(solver -> WarmUp.otherPaths(solver, monitor)).exceptionally(fault -> {
            LoggerFactory.getLogger(EngineWarmUp.class).error("The warm-up threw", fault);
            return null;
        });
    }

    private static boolean isWanted(Environment environment) {
        try {
            return Binder.get(environment)
                    .bind("locus.solver.warm-up", Boolean.class)
                    .orElse(true);
        } catch (BindException reportedWithTheOtherSettings) {
            return false;
        }
    }

    private static CompletableFuture<Void> inBackground(Consumer<Solver> jobs) {
        return CompletableFuture.runAsync(
                () -> {
                    try (var pool = new ComputePool(1)) {
                        jobs.accept(new LocalSearchSolver(pool));
                    }
                },
                task -> {
                    var thread = new Thread(task, "locus-warm-up");
                    thread.setDaemon(true);
                    thread.start();
                });
    }
}
