package dev.locus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.JarServer;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PreparedBeansIT {
    private static final String LOG_BEANS = "logging.level.org.springframework.beans.factory.support=debug";
    private static final Pattern MADE = Pattern.compile("Creating shared instance of singleton bean '([^']+)'");

    /** Spring's own means of reading annotations, which prepared definitions do without. */
    private static final Pattern READS_ANNOTATIONS = Pattern.compile("org\\.springframework\\..*\\.internal[A-Z]\\w+");

    @Test
    void aStartFromPreparedDefinitionsMakesTheSameBeansAsAnyOther() {
        try (var prepared = JarServer.start(JarServer.jar(LOG_BEANS));
                var scanned = JarServer.start(JarServer.jar(LOG_BEANS, "spring.aot.enabled=false"))) {
            prepared.awaitReady();
            scanned.awaitReady();

            assertThat(prepared.running().output()).contains("AOT-processed");
            assertThat(scanned.running().output()).doesNotContain("AOT-processed");
            assertThat(beansOf(prepared)).contains("solver").containsExactlyInAnyOrderElementsOf(beansOf(scanned));
        }
    }

    private static List<String> beansOf(JarServer server) {
        return MADE.matcher(server.running().output())
                .results()
                .map(found -> found.group(1))
                .filter(READS_ANNOTATIONS.asMatchPredicate().negate())
                .toList();
    }
}
