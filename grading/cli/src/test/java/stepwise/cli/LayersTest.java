package stepwise.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/** Data flows one way: catalog and submission, compile, checks, result, reports. */
class LayersTest {
    private static final JavaClasses GRADER = new ClassFileImporter()
            // Once the modules are packaged, their shared fixtures come as jars.
            .withImportOption(location -> !location.contains("-tests.jar"))
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("stepwise");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kit       | kit
            worker    | kit worker
            engine    | kit worker engine
            report    | engine report
            practice  | engine report practice
            classroom | engine report classroom
            authoring | worker engine report authoring
            cli       | engine report practice classroom authoring cli
            """)
    void aModuleUsesOnlyThese(String module, String allowed) {
        String[] packages = Stream.of(allowed.split(" "))
                .map(name -> "stepwise." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("stepwise." + module + "..")
                .should()
                .dependOnClassesThat(oursOutside(packages))
                .check(GRADER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "practice", "classroom", "authoring"})
    void aModulesPackagesHaveNoCycles(String module) {
        slices().matching("stepwise." + module + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(GRADER);
    }

    @Test
    void onlyTheCommandLineKnowsOptions() {
        noClasses()
                .that()
                .resideOutsideOfPackage("stepwise.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(GRADER);
    }

    /** The exceptions stand for the process: its streams, its exit codes, and the launcher's class-data archives. */
    @Test
    void theCommandLineHoldsOnlyCommandsAndOptions() {
        classes()
                .that()
                .resideInAPackage("stepwise.cli..")
                .and()
                .areTopLevelClasses()
                .and()
                .haveNameNotMatching(".*\\.(Console|Exit|Archives|TrainingRun|package-info)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(GRADER);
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
                .dependOnClassesThat(oursOutside(plain))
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
                .resideOutsideOfPackages("stepwise.worker..", "stepwise.kit..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackage("org.junit.platform..")
                .check(GRADER);
    }

    /** Examples in comments and in help texts may name one. */
    @Test
    void theGraderKnowsNoParticularKata() throws IOException {
        List<Kata> katas = Catalog.ofPack(Run.CHECKOUT).all();
        for (String module : List.of("worker", "engine", "report", "practice", "classroom", "authoring")) {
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

    private static DescribedPredicate<JavaClass> oursOutside(String... packages) {
        return resideInAPackage("stepwise..").and(DescribedPredicate.not(resideInAnyPackage(packages)));
    }
}
