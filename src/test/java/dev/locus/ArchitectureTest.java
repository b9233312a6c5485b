package dev.locus;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.locus");

    /** Each package, and those that it may import. */
    private static final Map<String, List<String>> IMPORTS = Map.ofEntries(
            Map.entry("compute", List.of()),
            Map.entry("admission", List.of()),
            Map.entry("geometry", List.of("compute")),
            Map.entry("search", List.of("geometry", "compute")),
            Map.entry("bound", List.of("geometry", "compute")),
            Map.entry("siting", List.of("search", "bound", "geometry", "compute")),
            Map.entry("solver", List.of("siting", "search", "bound", "geometry", "compute")),
            Map.entry("datasets", List.of("geometry", "compute")),
            Map.entry("jobs", List.of("solver", "bound", "datasets", "geometry", "admission")),
            Map.entry("profile", List.of("solver", "datasets", "geometry", "compute")),
            Map.entry("model", List.of("solver", "datasets", "geometry", "compute")),
            Map.entry(
                    "web", List.of("profile", "model", "jobs", "solver", "bound", "datasets", "geometry", "admission")),
            Map.entry("postgres", List.of("jobs", "solver", "bound", "datasets", "geometry", "admission")));

    @Test
    void everyPackageHasItsPlace() {
        assertThat(SOURCE.getPackage("dev.locus").getSubpackages())
                .extracting(found -> found.getRelativeName())
                .isSubsetOf(IMPORTS.keySet());
    }

    @Test
    void importsPointOneWay() {
        IMPORTS.forEach((name, allowed) -> {
            String[] forbidden = IMPORTS.keySet().stream()
                    .filter(other -> !other.equals(name) && !allowed.contains(other))
                    .map(ArchitectureTest::tree)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(tree(name))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        });
    }

    @Test
    void noPackagesFormACycle() {
        // A feature's own types may use its internal packages, which use them in turn. Nothing else may go round.
        slices().matching("dev.locus.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), resideInAPackage("..internal.."))
                .check(SOURCE);
        slices().matching("dev.locus.(*).internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void theEngineNeedsNothingButTheJdk() {
        classes()
                .that()
                .resideInAnyPackage(
                        tree("compute"),
                        tree("geometry"),
                        tree("search"),
                        tree("bound"),
                        tree("siting"),
                        tree("solver"),
                        tree("profile"),
                        tree("model"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.locus..",
                        "java..",
                        "com.sun.management",
                        "jdk.incubator.vector",
                        "org.jspecify.annotations")
                .check(SOURCE);
    }

    @Test
    void onlyTheWebKnowsOfHttp() {
        noClasses()
                .that()
                .resideOutsideOfPackage(tree("web"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.servlet..", "org.springframework.web..", "org.springframework.http..")
                .check(SOURCE);
    }

    private static String tree(String name) {
        return "dev.locus." + name + "..";
    }
}
