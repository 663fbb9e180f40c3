package org.layerbench.catalog;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.layerbench.cli.Invocation;

/**
 * Checks the public Java interface against {@code released-api.txt}, the {@link ApiListing} of the
 * last release, and against the {@code @API} marks.
 */
class ReleasedApiTest {
  private static final Path MODULE = Invocation.ROOT.resolve("compare");
  private static List<String> released;
  private static List<Class<?>> releasedTypes;
  private static List<String> current;

  @BeforeAll
  static void readListing() throws IOException {
    released = Files.readAllLines(MODULE.resolve("src/test/resources/released-api.txt"));
    assertThat(released).isNotEmpty();
    Set<String> names = released.stream().map(ApiListing::typeName).collect(toSet());
    releasedTypes =
        ArchitectureTest.CLASSES.stream()
            .filter(type -> names.contains(type.getName()))
            .<Class<?>>map(JavaClass::reflect)
            .toList();
    current = ApiListing.of(releasedTypes);
  }

  @Test
  void everyReleasedTypeAndMemberIsStillThere() {
    assertThat(
            released.stream()
                .filter(line -> !line.contains(ApiListing.REQUIRES) && !current.contains(line)))
        .as("released, but now removed, changed or marked INTERNAL")
        .isEmpty();
  }

  @Test
  void noReleasedTypeGainsAnAbstractMethod() {
    assertThat(
            current.stream()
                .filter(line -> line.contains(ApiListing.REQUIRES) && !released.contains(line)))
        .as("methods that existing implementations lack; give them a default")
        .isEmpty();
  }

  @Test
  void everyReleasedTypeIsMarked() {
    assertThat(releasedTypes.stream().filter(type -> !ApiListing.isMarked(type)))
        .as("released, but not marked @API with the status STABLE or DEPRECATED")
        .isEmpty();
  }

  /** Also writes the listing that the next release will promise. */
  @Test
  void markedTypesExposeOnlyMarkedTypes() throws IOException {
    List<Class<?>> all =
        ArchitectureTest.CLASSES.stream().<Class<?>>map(JavaClass::reflect).toList();
    List<Class<?>> marked = all.stream().filter(ApiListing::isMarked).toList();
    List<String> listing = ApiListing.of(marked);
    Files.write(Files.createDirectories(MODULE.resolve("target")).resolve("api.txt"), listing);

    Set<String> unmarked =
        all.stream()
            .filter(type -> !marked.contains(type))
            .map(ApiListing::shortName)
            .collect(toSet());
    assertThat(
            listing.stream()
                .filter(
                    line -> Stream.of(line.split("[^\\w.$]+|\\.{3}")).anyMatch(unmarked::contains)))
        .as("signatures with an unmarked type; mark the type, or mark the member INTERNAL")
        .isEmpty();
  }
}
