package dev.locus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.JarServer;
import dev.locus.harness.SharedJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedJar.class)
class JarIT {
    @Test
    void runsWithoutTheVectorFlagAndNamesItOnce(JarServer server) {
        for (int job = 0; job < 2; job++) {
            assertThat(server.http().solveTwoPairs().at("/provenance/kernel").asString())
                    .isEqualTo("scalar");
        }
        assertThat(server.running().output().lines())
                .filteredOn(line -> line.contains("jdk.incubator.vector"))
                .singleElement()
                .asString()
                .contains("--add-modules");
    }
}
