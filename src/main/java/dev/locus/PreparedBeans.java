package dev.locus;

import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.aot.AotDetector;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.ClassUtils;

/**
 * The bean definitions that Spring's ahead-of-time processing has put into the jar. They spare a start the scanning and
 * the conditions, but hold the answers that the conditions gave for the packaged settings. So they are used only where
 * no condition could answer otherwise.
 */
final class PreparedBeans {
    /**
     * The names, in any spelling, that the libraries' conditions read, that lengthen the class path, or that ask for a
     * report of the conditions. Locus's own beans depend on profiles alone.
     */
    private static final Pattern MAY_CHOOSE_BEANS =
            Pattern.compile("(?i)\\W*(spring|server|management|loader|(debug|trace)$)");

    private static final Pattern CHOOSES_NO_BEAN =
            Pattern.compile("(?i)server[._](port|address)|spring\\.(context\\.exit|application\\.(pid|version))");

    private static final String PACKAGED_SETTINGS = "Config resource 'class path resource [application.yml]'";
    private static final String INITIALIZER = LocusApplication.class.getName() + "__ApplicationContextInitializer";

    private PreparedBeans() {}

    static boolean areBeingPrepared() {
        return Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING);
    }

    /** Keeps the variables and files of whoever builds the jar out of it. */
    static ConfigurableEnvironment packagedSettingsOnly() {
        return new StandardEnvironment() {
            @Override
            public Map<String, Object> getSystemEnvironment() {
                return Map.of();
            }

            @Override
            public Map<String, Object> getSystemProperties() {
                return Map.of(
                        "spring.config.location",
                        "classpath:/",
                        "locus.solver.warm-up",
                        "false",
                        "logging.level.root",
                        "warn");
            }
        };
    }

    /** Call it before the context is made. A longer class path than the jar might bring beans of its own. */
    static void useIfTheyFit(ConfigurableEnvironment environment) {
        boolean use = !System.getProperty("java.class.path", "").contains(File.pathSeparator)
                && ClassUtils.isPresent(INITIALIZER, null)
                && fit(environment);
        // This outranks the system property, so nobody can force beans on settings that they do not fit.
        SpringProperties.setProperty(AotDetector.AOT_ENABLED, String.valueOf(use));
    }

    static boolean fit(ConfigurableEnvironment environment) {
        return environment.getActiveProfiles().length == 0
                && environment.getPropertySources().stream().noneMatch(PreparedBeans::mayChooseBeans);
    }

    private static boolean mayChooseBeans(PropertySource<?> source) {
        return source instanceof EnumerablePropertySource<?> settings
                && !source.getName().startsWith(PACKAGED_SETTINGS)
                && Arrays.stream(settings.getPropertyNames())
                        .anyMatch(name -> MAY_CHOOSE_BEANS.matcher(name).lookingAt()
                                && !CHOOSES_NO_BEAN.matcher(name).matches());
    }
}
