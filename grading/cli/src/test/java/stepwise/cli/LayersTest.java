package stepwise.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/** Data flows one way: catalog and submission, compile, checks, result, reports. */
class LayersTest {
    private static final JavaClasses GRADER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("stepwise");

    @Test
    void modulesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("kit")
                .definedBy("stepwise.kit..")
                .layer("worker")
                .definedBy("stepwise.worker..")
                .layer("engine")
                .definedBy("stepwise.engine..")
                .layer("cli")
                .definedBy("stepwise.cli..")
                .whereLayer("kit")
                .mayNotAccessAnyLayer()
                .whereLayer("worker")
                .mayOnlyAccessLayers("kit")
                .whereLayer("engine")
                .mayOnlyAccessLayers("kit", "worker")
                .check(GRADER);
    }

    @Test
    void theEnginesPackagesHaveNoCycles() {
        slices().matching("stepwise.engine.(*)..").should().beFreeOfCycles().check(GRADER);
    }

    @Test
    void aCheckKnowsNothingOfTheOthers() {
        slices().matching("stepwise.engine.check.(*)..")
                .should()
                .notDependOnEachOther()
                .check(GRADER);
    }

    @Test
    void reportsAndResultsKnowNothingAboutGrading() {
        String[] plain = {"stepwise.report..", "stepwise.engine.result..", "stepwise.engine.base.."};
        noClasses()
                .that()
                .resideInAnyPackage(plain[0], plain[1])
                .should()
                .dependOnClassesThat(
                        resideInAPackage("stepwise..").and(DescribedPredicate.not(resideInAnyPackage(plain))))
                .check(GRADER);
    }

    @Test
    void resultsAreImmutable() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("stepwise.engine.result")
                .should()
                .beFinal()
                .check(GRADER);
    }

    @Test
    void onlyTheWorkerRunsJUnit() {
        classes()
                .that()
                .resideInAnyPackage("stepwise.engine..", "stepwise.cli..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackage("org.junit.platform..")
                .check(GRADER);
    }

    /** Examples in comments and in help texts may name one. */
    @Test
    void theEngineAndTheWorkerKnowNoParticularKata() throws IOException {
        List<Kata> katas = Catalog.ofPack(Run.CHECKOUT).all();
        for (String module : List.of("engine", "worker")) {
            try (Stream<Path> files = Files.walk(Run.CHECKOUT.resolve("grading/" + module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String code = Files.readString(file);
                    katas.forEach(kata -> assertThat(code)
                            .as(file.toString())
                            .doesNotContain('"' + kata.id() + '"', '"' + kata.packageName()));
                }
            }
        }
    }
}
