package dev.locus;

import dev.locus.compute.ComputePool;
import dev.locus.jobs.JobRunner;
import dev.locus.profile.Profiler;
import dev.locus.solver.LocalSearchSolver;
import dev.locus.solver.Solver;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.Assert;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SolverConfiguration.SolverProperties.class)
class SolverConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(SolverConfiguration.class);

    /** Longer than a client's pause between two jobs of a series. */
    private static final Duration QUIET = Duration.ofSeconds(1);

    /**
     * How the engine runs.
     *
     * @param threads compute threads shared by all jobs; the processor count when unset
     * @param warmUp whether to have the engine compiled at the start, its common paths before reporting readiness
     */
    @ConfigurationProperties(prefix = "locus.solver", ignoreUnknownFields = false)
    record SolverProperties(
            @Nullable Integer threads, @DefaultValue("true") boolean warmUp) {
        SolverProperties {
            Assert.isTrue(threads == null || threads > 0, "locus.solver.threads must be positive");
        }
    }

    @Bean
    ComputePool computePool(SolverProperties properties) {
        return new ComputePool(Objects.requireNonNullElse(
                properties.threads(), Runtime.getRuntime().availableProcessors()));
    }

    @Bean
    Solver solver(ComputePool pool) {
        return new LocalSearchSolver(pool);
    }

    @Bean
    Profiler profiler(ComputePool pool) {
        return new Profiler(pool);
    }

    @Bean
    IdleMonitor idleMonitor(JobRunner jobs) {
        return new IdleMonitor(() -> jobs.running() > 0, QUIET);
    }

    @Bean
    ApplicationListener<ApplicationStartedEvent> movesWarmUp(ObjectProvider<EngineWarmUp> begunEarly) {
        return started -> begunEarly.ifAvailable(EngineWarmUp::beginMoves);
    }

    /** The server answers already while runners run, but reports readiness only when they have returned. */
    @Bean
    ApplicationRunner solverWarmUp(
            Solver solver, SolverProperties properties, ObjectProvider<EngineWarmUp> begunEarly, IdleMonitor idle) {
        return arguments -> {
            if (properties.warmUp()) {
                EngineWarmUp warmUp = begunEarly.getIfAvailable(EngineWarmUp::new);
                warmUp.awaitCommonPathsAndMoves();
                warmUp.beginOtherPaths(idle);
            }
            LOG.info("Ready, with {} compute threads and the {} kernel", solver.threads(), solver.kernel());
        };
    }
}
