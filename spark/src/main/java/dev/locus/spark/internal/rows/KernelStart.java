package dev.locus.spark.internal.rows;

import dev.locus.geometry.Kernels;
import java.util.concurrent.CompletableFuture;

/** Has the vector kernels compiled once in each JVM, while it reads rows. Until then they are a hundred times slower. */
public final class KernelStart {
    private static final CompletableFuture<Void> COMPILED = CompletableFuture.runAsync(Kernels::warmUp, task -> {
        var thread = new Thread(task, "locus-warm-up");
        thread.setDaemon(true);
        thread.start();
    });

    private KernelStart() {}

    /** Returns at once: loading this class has started the work. */
    public static void begin() {}

    public static void await() {
        COMPILED.join();
    }
}
