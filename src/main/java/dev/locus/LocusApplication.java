package dev.locus;

import dev.locus.admission.LimitProperties;
import dev.locus.admission.MemoryBudget;
import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class LocusApplication {
    public static void main(String[] args) {
        SpringApplication.run(LocusApplication.class, args);
    }

    /** Ticks in microseconds, which a database stores and every client's parser reads without loss. */
    @Bean
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1_000));
    }

    @Bean
    MemoryBudget memoryBudget(LimitProperties limits) {
        return new MemoryBudget(limits.memoryBytes(), limits.shares());
    }
}
