package org.layerbench.catalog;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.layerbench.cli.Invocation;

/** Holds the code to {@code released-api.txt}, the {@link ApiListing} of the last release. */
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
}
