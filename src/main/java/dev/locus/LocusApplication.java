package dev.locus;

import dev.locus.admission.LimitProperties;
import dev.locus.admission.MemoryBudget;
import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/**
 * Starts the service. Spring reads every class in a package that it scans, so the packages without beans are left out.
 * So is the set-up of proxies and of a Jackson that no endpoint uses.
 */
@SpringBootApplication(
        proxyBeanMethods = false,
        scanBasePackages = {"dev.locus.jobs", "dev.locus.postgres", "dev.locus.web"},
        exclude = AopAutoConfiguration.class,
        excludeName =
                "org.springframework.boot.actuate.autoconfigure.endpoint.jackson.Jackson2EndpointAutoConfiguration")
@AutoConfigurationPackage(basePackages = "dev.locus.web.wire")
@ConfigurationPropertiesScan({"dev.locus.admission", "dev.locus.jobs", "dev.locus.postgres", "dev.locus.web"})
@Import(SolverConfiguration.class)
public class LocusApplication {
    public static void main(String[] args) {
        try (var unused = new CompilerFocus()) {
            var application = new SpringApplication(LocusApplication.class);
            if (PreparedBeans.areBeingPrepared()) {
                application.setEnvironment(PreparedBeans.packagedSettingsOnly());
            }
            application.addListeners(event -> {
                if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
                    EngineWarmUp.beginEarly(prepared);
                    PreparedBeans.useIfTheyFit(prepared.getEnvironment());
                }
            });
            application.run(args);
        }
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
