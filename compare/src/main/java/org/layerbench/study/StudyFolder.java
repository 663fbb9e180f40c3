package org.layerbench.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.layerbench.json.InstanceJson;
import org.layerbench.spec.Source;
import org.layerbench.spec.Specs;
import org.layerbench.spec.StudySpec;
import org.layerbench.spec.Sweep;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/** Where a study's files are (docs/studies.md), and who may write them. */
record StudyFolder(Path path, Consumer<String> warnings) {
  Path specFile() {
    return path.resolve("stored-spec.json");
  }

  Path results() {
    return path.resolve("results.csv");
  }

  Path report() {
    return path.resolve("report.html");
  }

  Path worst() {
    return path.resolve("worst");
  }

  Path journal(Shard shard) {
    return rows().resolve(shard.stem() + ".jsonl");
  }

  private Path rows() {
    return path.resolve("rows");
  }

  List<Path> journals() {
    return list(rows(), ".jsonl");
  }

  /** The files with that ending in a folder that may not be there, in order of name. */
  static List<Path> list(Path folder, String ending) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    }
  }

  StudySpec storedSpec() {
    if (!Files.isRegularFile(specFile())) {
      throw BadInputException.in(
          path, "there is no study here. Name the folder that \"study run\" was given with -o.");
    }
    return Specs.read(specFile(), warning -> {});
  }

  /**
   * The spec to run here. A study keeps the algorithms that its built-in spec had when it began.
   */
  StudySpec continued(StudySpec spec) {
    if (!Files.isRegularFile(specFile()) || !Specs.isEarlierBuiltIn(storedSpec(), spec)) {
      return spec;
    }
    List<String> algorithms = storedSpec().algorithms();
    warnings.accept(
        "%s: it goes on with the algorithms that it began with (%s). A new folder runs all that \"%s\" has now."
            .formatted(path, String.join(", ", algorithms), spec.name()));
    return spec.withAlgorithms(algorithms);
  }

  /** Makes this the spec's folder, or finds that it is, and takes the shard's lock. */
  Lock claim(StudySpec spec, Shard shard) {
    AtomicFile.requireWritable(specFile());
    if (!Files.exists(specFile())) {
      requireNothingInTheWay();
    }
    Path locks = lockFolder();
    try (Lock unused = Lock.await(locks.resolve("setup.lock"), warnings)) {
      boolean started = Files.exists(specFile());
      StudySpec stored = started ? storedSpec() : spec;
      requireSame(spec, stored);
      requireNoOverlap(shard, locks);
      if (!started) {
        spec.sweeps().forEach(this::copyInstances);
      }
      String text = Specs.storedText(spec);
      if (!started || !text.equals(Specs.storedText(stored))) {
        AtomicFile.write(specFile(), text);
      }
      return Lock.attempt(locks.resolve(shard.stem() + ".lock"), warning -> {})
          .orElseThrow(() -> busy(shard.stem()));
    }
  }

  private void requireNothingInTheWay() {
    // The spec is looked for last: another shard may have begun this study meanwhile.
    if ((Files.exists(results()) || Files.exists(report()) || !journals().isEmpty())
        && !Files.exists(specFile())) {
      throw BadInputException.in(
          path, "it holds results without a study's stored-spec.json. Name another folder.");
    }
  }

  private Path lockFolder() {
    try {
      return Files.createDirectories(rows()).toRealPath();
    } catch (IOException e) {
      throw AtomicFile.unwritable(rows(), e);
    }
  }

  private void requireSame(StudySpec spec, StudySpec stored) {
    List<String> differences = spec.differences(stored);
    if (!differences.isEmpty()) {
      throw BadInputException.in(
          path,
          "it holds a study with a different spec (%s; see %s). Name another folder."
              .formatted(String.join(", ", differences), specFile()));
    }
  }

  /** Only different shards of one division are sure to have no task in common. */
  private void requireNoOverlap(Shard shard, Path locks) {
    for (Path file : list(locks, ".lock")) {
      String stem = TextFile.stem(file);
      if (stem.equals(shard.stem())
          || (stem.startsWith("shard-") && !stem.endsWith("-of-" + shard.count()))) {
        Lock.attempt(file, warning -> {}).orElseThrow(() -> busy(stem)).close();
      }
    }
  }

  private BadInputException busy(String stem) {
    String part = stem.equals(Shard.ALL.stem()) ? "this study" : stem.replace('-', ' ');
    return BadInputException.in(
        path, "another process is writing " + part + ". Wait for it to end, or stop it.");
  }

  private void copyInstances(Sweep sweep) {
    if (sweep.source() instanceof Source.Folder folder) {
      Path copies = path.resolve(folder.copyPath());
      for (Path file : folder.files()) {
        InstanceJson.write(InstanceJson.read(file), copies.resolve(file.getFileName()));
      }
    }
  }
}
