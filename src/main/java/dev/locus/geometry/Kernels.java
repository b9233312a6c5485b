package dev.locus.geometry;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.locus.geometry.internal.Widths;
import java.lang.System.Logger.Level;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The distance kernel of this JVM, chosen once. */
public final class Kernels {
    static final boolean HAS_FMA = vmOption("UseFMA").filter("true"::equals).isPresent();
    static final Kernel ACTIVE = choose();

    /** Below this a vector loop costs more to enter and leave than it saves. */
    private static final int MIN_VECTOR_DIMENSIONS = 8;

    private Kernels() {}

    /** {@code scalar}, or {@code vector-} and the vectors' width in bits. */
    public static String name() {
        return ACTIVE.name();
    }

    /** Returns once the kernels are compiled, or after some seconds. */
    public static void warmUp() {
        KernelWarmUp.run();
    }

    public static double squaredDistance(double[] a, int aStart, double[] b, int bStart, int dimensions) {
        if (dimensions == 2) {
            double x = a[aStart] - b[bStart];
            double y = a[aStart + 1] - b[bStart + 1];
            return x * x + y * y;
        }
        return dimensions < MIN_VECTOR_DIMENSIONS
                ? ScalarKernel.sumOfSquaredDifferences(a, aStart, b, bStart, dimensions)
                : ACTIVE.squaredDistance(a, aStart, b, bStart, dimensions);
    }

    /** See {@link Points#addOffset}. */
    static double addOffset(
            double[] values, int start, double factor, double[] anchors, double[] sums, int at, int dimensions) {
        if (dimensions == 2) {
            double x = values[start] - anchors[at];
            double y = values[start + 1] - anchors[at + 1];
            sums[at] += factor * x;
            sums[at + 1] += factor * y;
            return x * x + y * y;
        }
        // Only a wide row is worth a vector loop that also writes.
        return dimensions < Widths.MIN_WIDE_DIMENSIONS
                ? ScalarKernel.addEachOffset(values, start, factor, anchors, sums, at, dimensions)
                : ACTIVE.addOffset(values, start, factor, anchors, sums, at, dimensions);
    }

    private static Kernel choose() {
        Optional<String> obstacle = obstacle();
        if (obstacle.isEmpty()) {
            return new VectorKernel();
        }
        System.getLogger(Kernels.class.getName())
                .log(Level.WARNING, "Using the scalar kernel, which is several times slower: " + obstacle.get());
        return new ScalarKernel();
    }

    private static Optional<String> obstacle() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("add --add-modules=jdk.incubator.vector to the java command or to JDK_JAVA_OPTIONS");
        }
        if (vmOption("TieredStopAtLevel").filter(level -> !level.equals("4")).isPresent()) {
            return Optional.of("the Vector API needs the C2 compiler; remove -XX:TieredStopAtLevel");
        }
        if (!HAS_FMA) {
            return Optional.of("this processor or JVM has no fused multiply-add");
        }
        return Optional.empty();
    }

    private static Optional<String> vmOption(String name) {
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(vm -> vm.getVMOption(name).getValue());
        } catch (IllegalArgumentException notHotSpot) {
            return Optional.empty();
        }
    }
}
