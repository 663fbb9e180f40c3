package org.layerbench.catalog;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.layerbench.cli.Invocation;

class ArchitectureTest {
  private static final List<String> MODULES = List.of("instances", "heuristic", "exact", "compare");
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.layerbench");

  private static int module(JavaClass type) {
    String folder = "src/main/java/" + type.getPackageName().replace('.', '/');
    List<String> homes =
        MODULES.stream()
            .filter(m -> Files.isDirectory(Invocation.ROOT.resolve(m).resolve(folder)))
            .toList();
    assertThat(homes).as("the modules of %s", type.getPackageName()).hasSize(1);
    return MODULES.indexOf(homes.get(0));
  }

  @Test
  void modulesDependOnlyOnThoseBeforeThem() {
    assertThat(CLASSES.stream().map(ArchitectureTest::module).distinct()).hasSameSizeAs(MODULES);
    for (JavaClass type : CLASSES) {
      int own = module(type);
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> target.getPackageName().startsWith("org.layerbench"))
          .distinct()
          .forEach(
              target ->
                  assertThat(module(target))
                      .as("%s uses %s", type, target)
                      .isLessThanOrEqualTo(own));
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.layerbench.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void oneSolverPackageSeesOrToolsAndOneCommandPackageSeesPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..ilp")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void theCheckerSharesNoLogicWithAnAlgorithm() {
    classes()
        .that()
        .resideInAPackage("org.layerbench.code")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..", "", "org.layerbench.code", "org.layerbench.network", "org.layerbench.text")
        .check(CLASSES);
    assertThat(CLASSES.get("org.layerbench.code.Checker").getDirectDependenciesToSelf())
        .isNotEmpty()
        .noneMatch(use -> List.of(1, 2).contains(module(use.getOriginClass())));
  }
}
