package org.layerbench.cli;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the programs without which a test is skipped. */
public final class Programs {
  private Programs() {}

  /** The first program on the search path that has one of the names. */
  public static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(place -> Stream.of(names).map(name -> new File(place, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
