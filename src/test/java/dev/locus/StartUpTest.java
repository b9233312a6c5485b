package dev.locus;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.stereotype.Component;

/** Only some packages are scanned, and a bean in another would be missed without a word. */
class StartUpTest {
    private static final Class<?> MAIN = LocusApplication.class;

    @Test
    void everyComponentIsScannedOrImported() {
        String[] scanned = MAIN.getAnnotation(SpringBootApplication.class).scanBasePackages();

        assertThat(outside(scanned, Component.class))
                .containsExactlyInAnyOrder(MAIN.getName(), SolverConfiguration.class.getName());
    }

    @Test
    void allSettingsAreScannedOrImported() {
        String[] scanned = MAIN.getAnnotation(ConfigurationPropertiesScan.class).value();

        assertThat(outside(scanned, ConfigurationProperties.class))
                .containsExactly(SolverConfiguration.SolverProperties.class.getName());
    }

    private static List<String> outside(String[] packages, Class<? extends Annotation> mark) {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(mark));
        return scanner.findCandidateComponents(MAIN.getPackageName()).stream()
                .map(BeanDefinition::getBeanClassName)
                .filter(name -> Arrays.stream(packages).noneMatch(scanned -> name.startsWith(scanned + ".")))
                .toList();
    }
}
