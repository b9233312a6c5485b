package dev.locus;

import dev.locus.compute.ComputePool;
import dev.locus.solver.LocalSearchSolver;
import dev.locus.solver.Solver;
import jakarta.validation.constraints.Positive;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.validation.annotation.Validated;

@Configuration(proxyBeanMethods = false)
class SolverConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(SolverConfiguration.class);

    /**
     * How the engine runs.
     *
     * @param threads compute threads shared by all jobs; the processor count when unset
     * @param warmUp whether to compile the kernels and the path of a request before reporting readiness
     */
    @Validated
    @ConfigurationProperties(prefix = "locus.solver", ignoreUnknownFields = false)
    record SolverProperties(
            @Positive @Nullable Integer threads,
            @DefaultValue("true") boolean warmUp) {}

    @Bean
    ComputePool computePool(SolverProperties properties) {
        return new ComputePool(Objects.requireNonNullElse(
                properties.threads(), Runtime.getRuntime().availableProcessors()));
    }

    @Bean
    Solver solver(ComputePool pool) {
        return new LocalSearchSolver(pool);
    }

    /** The server answers already while runners run, but reports readiness only when they have returned. */
    @Bean
    ApplicationRunner solverWarmUp(Solver solver, SolverProperties properties) {
        return arguments -> {
            if (properties.warmUp()) {
                solver.warmUp();
            }
            LOG.info("Ready, with {} compute threads and the {} kernel", solver.threads(), solver.kernel());
        };
    }
}
