package org.layerbench.outside;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Sha256;

/**
 * Tells one version of an outside program from another, by a digest of its command and of the files
 * that the command names, or of its jar. Files that the program finds by itself, such as the
 * modules that a script imports, are not seen. Thread-safe.
 */
public final class ProgramDigest {
  /**
   * Interpreters live here. They differ between the nodes of a cluster, and are not the program.
   */
  private static final List<String> SYSTEM_FOLDERS = List.of("/usr/bin", "/bin");

  private final List<String> words;
  private final Supplier<List<File>> files;

  /** The files' names, sizes and times when {@link #digest} was taken. */
  private List<String> state = List.of();

  private String digest = "";

  private ProgramDigest(List<String> words, Supplier<List<File>> files) {
    this.words = words;
    this.files = files;
  }

  /** Empty unless the algorithm is a command or a worker, or comes from a jar. */
  public static Optional<ProgramDigest> of(Algorithm algorithm) {
    return algorithm instanceof OutsideAlgorithm outside
        ? Optional.of(outside.digest())
        : Optional.empty();
  }

  /** The options themselves are part of the algorithm's name, so only the files they name count. */
  static ProgramDigest ofCommand(List<String> words, Collection<String> optionValues) {
    List<String> all = Stream.concat(words.stream(), optionValues.stream()).toList();
    return new ProgramDigest(words, () -> namedBy(all));
  }

  /** Of a jar, or of all files in a folder of classes. */
  static ProgramDigest ofJar(Path jar) {
    try (Stream<Path> all = Files.walk(jar, FileVisitOption.FOLLOW_LINKS)) {
      List<File> files = all.sorted().map(Path::toFile).filter(File::isFile).toList();
      return new ProgramDigest(List.of(), () -> files);
    } catch (IOException e) {
      throw BadInputException.unreadable(jar, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.unreadable(jar, Objects.requireNonNull(e.getCause()));
    }
  }

  /** A name may be part of a word, as in {@code --model=weights.bin} or {@code a.jar:b.jar}. */
  private static List<File> namedBy(List<String> words) {
    Stream<File> named =
        words.stream()
            .flatMap(word -> Stream.concat(Stream.of(word), Stream.of(word.split("[\\s=,:;]+"))))
            .filter(name -> !name.endsWith(".log") && !name.matches("/(dev|proc)/.*"))
            .map(File::new);
    return Stream.concat(onSearchPath(words.get(0)).stream(), named)
        .filter(File::isFile)
        .distinct()
        .toList();
  }

  private static Optional<File> onSearchPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .filter(file -> !SYSTEM_FOLDERS.contains(String.valueOf(file.getParent())));
  }

  /** The digest as the files are now. They are read again only if a size or a time has changed. */
  public synchronized String current() {
    List<File> found = files.get();
    List<String> now =
        found.stream().map(file -> file + " " + file.length() + " " + file.lastModified()).toList();
    if (digest.isEmpty() || !now.equals(state)) {
      var sum = new Sha256();
      words.forEach(word -> sum.add(word + "\0"));
      found.stream().filter(File::canRead).forEach(file -> sum.add(file.toPath()));
      digest = sum.hex();
      state = now;
    }
    return digest;
  }
}
