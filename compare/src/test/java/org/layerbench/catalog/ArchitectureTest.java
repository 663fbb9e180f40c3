package org.layerbench.catalog;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Solution;
import org.layerbench.cli.Invocation;
import org.layerbench.code.Checker;
import org.layerbench.code.CodeForm;
import org.layerbench.code.Rates;
import org.layerbench.code.TablePaths;
import org.layerbench.code.Wiring;
import org.layerbench.exact.Certifier;
import org.layerbench.network.Edge;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

class ArchitectureTest {
  private static final List<String> MODULES = List.of("instances", "heuristic", "exact", "compare");
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.layerbench");

  private static Path folder(String module, JavaClass type) {
    return Invocation.ROOT.resolve(
        module + "/src/main/java/" + type.getPackageName().replace('.', '/'));
  }

  private static int module(JavaClass type) {
    List<String> homes = MODULES.stream().filter(m -> Files.isDirectory(folder(m, type))).toList();
    assertThat(homes).as("the modules of %s", type.getPackageName()).hasSize(1);
    return MODULES.indexOf(homes.get(0));
  }

  /** Whether the class is part of an algorithm, or builds or weighs codes as algorithms do. */
  private static boolean solves(JavaClass type) {
    return List.of(1, 2).contains(module(type))
        || resideInAnyPackage("..flow", "..symbol", "..label").test(type);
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
        .resideOutsideOfPackage("..sat")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sat4j..")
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
            "java..",
            "",
            "org.apiguardian.api",
            "org.layerbench.code",
            "org.layerbench.network",
            "org.layerbench.text")
        .check(CLASSES);
    for (Class<?> checking :
        List.of(Checker.class, Wiring.class, TablePaths.class, CodeForm.class, Solution.class)) {
      assertThat(CLASSES.get(checking).getDirectDependenciesToSelf())
          .isNotEmpty()
          .filteredOn(use -> solves(use.getOriginClass()))
          .as("uses of %s, of which only the writer of certificates is given one", checking)
          .allMatch(
              use ->
                  checking == Solution.class
                      && use.getOriginClass().isEquivalentTo(Certifier.class));
    }
  }

  @Test
  void theCertificateCheckerSharesNoLogicWithTheProver() {
    classes()
        .that()
        .resideInAPackage("org.layerbench.certificate")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "java..",
                    "",
                    "org.apiguardian.api",
                    "org.jspecify.annotations",
                    "com.carrotsearch.hppc..",
                    "org.layerbench.certificate",
                    "org.layerbench.text")
                .or(
                    belongToAnyOf(
                        Instance.class, Edge.class, Layers.class, Groups.class, Rates.class)))
        .check(CLASSES);
    noClasses()
        .that(describe("solve", ArchitectureTest::solves))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.layerbench.certificate")
        .check(CLASSES);
  }

  @Test
  void solversUseNeitherGeneratorsNorFileReaders() {
    Set<String> packages = new TreeSet<>();
    CLASSES.stream()
        .filter(ArchitectureTest::solves)
        .flatMap(type -> type.getTransitiveDependenciesFromSelf().stream())
        .forEach(dependency -> packages.add(dependency.getTargetClass().getPackageName()));
    assertThat(packages)
        .contains("org.layerbench.network")
        .doesNotContainAnyElementsOf(
            Stream.of("generate", "json", "topology", "importer", "cover")
                .map(name -> "org.layerbench." + name)
                .toList());
  }

  @Test
  void noTwoInternalClassesShareAName() {
    Map<String, List<String>> byName =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !ApiListing.isMarked(type.reflect()))
            .filter(type -> !type.getSimpleName().equals("package-info"))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertThat(byName.values().stream().filter(names -> names.size() > 1)).isEmpty();
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    Stream<Path> descriptions =
        CLASSES.stream()
            .map(type -> folder(MODULES.get(module(type)), type).resolve("package-info.java"))
            .distinct();
    assertThat(descriptions.filter(Files::notExists)).isEmpty();
  }
}
