package org.layerbench.study;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.JsonInput;
import org.layerbench.json.JsonOutput;
import org.layerbench.spec.Extension;
import org.layerbench.spec.Source;
import org.layerbench.spec.Specs;
import org.layerbench.spec.StudySpec;
import org.layerbench.spec.Sweep;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/** Where a study's files are (docs/formats.md), and who may write them. */
record StudyFolder(Path path, Consumer<String> warnings) {
  private static final String SETUP_LOCK = "setup.lock";

  Path specFile() {
    return path.resolve("stored-spec.json");
  }

  private Path renamedFile() {
    return path.resolve("renamed.json");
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

  private StudySpec storedSpec() {
    if (!Files.isRegularFile(specFile())) {
      throw BadInputException.in(
          path, "there is no study here. Name the folder that \"study run\" was given with -o.");
    }
    return Specs.read(specFile(), warning -> {});
  }

  /** The stored spec, with the names that its rows may have. */
  Extension stored() {
    StudySpec spec = storedSpec();
    Map<String, String> renamed = new TreeMap<>();
    if (Files.exists(renamedFile())) {
      var json = new JsonInput(TextFile.read(renamedFile(), warnings), renamedFile().toString());
      json.object("the names", earlier -> renamed.put(earlier, json.text("a name")));
    }
    return new Extension(spec, renamed);
  }

  /** What the study would be under this spec. Nothing is written. */
  Extension extended(StudySpec spec) {
    return Files.exists(specFile()) ? stored().to(spec, path) : new Extension(spec, Map.of());
  }

  /** Takes the shard's lock. */
  Lock claim(Shard shard) {
    AtomicFile.requireWritable(specFile());
    if (!Files.exists(specFile())) {
      requireNothingInTheWay();
    }
    Path locks = lockFolder();
    try (Lock unused = Lock.await(locks.resolve(SETUP_LOCK), warnings)) {
      requireNoOverlap(shard, locks);
      return Lock.attempt(locks.resolve(shard.stem() + ".lock"), warning -> {})
          .orElseThrow(() -> busy(shard.stem()));
    }
  }

  /**
   * Begins or extends the study. The spec is written last, so that an interruption harms nothing.
   */
  void store(StudySpec spec) {
    try (Lock unused = Lock.await(lockFolder().resolve(SETUP_LOCK), warning -> {})) {
      Optional<Extension> before =
          Files.exists(specFile()) ? Optional.of(stored()) : Optional.empty();
      Extension after = before.map(it -> it.to(spec, path)).orElse(new Extension(spec, Map.of()));
      String text = Specs.storedText(after.spec());
      if (before.isPresent() && text.equals(Specs.storedText(before.get().spec()))) {
        return;
      }
      spec.sweeps().forEach(this::copyInstances);
      if (!after.renamed().isEmpty()) {
        AtomicFile.write(renamedFile(), JsonOutput.text(json -> writeNames(after.renamed(), json)));
      }
      AtomicFile.write(specFile(), text);
    }
  }

  private static void writeNames(Map<String, String> renamed, JsonGenerator json)
      throws IOException {
    for (Map.Entry<String, String> names : renamed.entrySet()) {
      json.writeStringField(names.getKey(), names.getValue());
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
        Path copy = copies.resolve(file.getFileName());
        if (!Files.exists(copy)) {
          InstanceJson.write(InstanceJson.read(file), copy);
        }
      }
    } else if (sweep.source() instanceof Source.Topologies topologies) {
      Path copies = path.resolve(topologies.copyPath());
      for (Path file : topologies.digests().keySet()) {
        Path copy = copies.resolve(file.getFileName());
        if (!Files.exists(copy)) {
          AtomicFile.writeBytes(copy, out -> Files.copy(file, out));
        }
      }
    }
  }
}
