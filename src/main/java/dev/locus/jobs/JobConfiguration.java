package dev.locus.jobs;

import dev.locus.admission.LimitProperties;
import dev.locus.admission.MemoryBudget;
import dev.locus.solver.Solver;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

@Configuration(proxyBeanMethods = false)
class JobConfiguration {
    @Bean
    QueueCapacity queueCapacity(JobProperties properties, LimitProperties limits) {
        return new QueueCapacity(properties.queueCapacity(), limits.shares());
    }

    @Bean
    SmartInitializingSingleton jobGauges(
            MeterRegistry meters, JobQueue queue, JobRunner runner, JobWaiters waiters, MemoryBudget memory) {
        return () -> {
            gauge(meters, "locus.jobs.queued", "Jobs that wait to start", queue::depth);
            gauge(meters, "locus.jobs.running", "Jobs that run in this process", runner::running);
            gauge(meters, "locus.polls.waiting", "Answers held back until a job ends", waiters::count);
            gauge(meters, "locus.memory.stored.bytes", "Heap of uploads, datasets and jobs", memory::held);
            gauge(meters, "locus.memory.working.bytes", "Heap set aside for running jobs", memory::working);
            gauge(meters, "locus.memory.capacity.bytes", "The limit of stored and working heap", memory::capacity);
        };
    }

    private static void gauge(MeterRegistry meters, String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(meters);
    }

    /** The store and the queue of a single process. */
    @Configuration(proxyBeanMethods = false)
    @Profile("!postgres")
    static class InMemory {
        @Bean
        JobRepository jobRepository(MemoryBudget memory, Clock clock) {
            return new InMemoryJobRepository(memory, clock);
        }

        @Bean
        DatasetRepository datasetRepository(Clock clock, JobProperties properties) {
            return new InMemoryDatasetRepository(clock, properties.retention());
        }

        @Bean
        JobQueue jobQueue(
                JobRepository repository,
                JobRunner runner,
                MemoryBudget memory,
                QueueCapacity capacity,
                JobProperties properties,
                Solver solver) {
            return new LocalJobQueue(repository, runner, memory, capacity, properties.maxRunning(solver.threads()));
        }
    }
}
