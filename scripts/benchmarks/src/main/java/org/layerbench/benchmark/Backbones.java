package org.layerbench.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.layerbench.cli.Main;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

/** Imports public topologies as a user would, with both directions of each link. */
final class Backbones {
  private Backbones() {}

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** The instance with every other node as a receiver; empty if {@code import} refuses the file. */
  static Optional<Instance> read(Path file, String... options) {
    try (var workspace = new Workspace()) {
      Path out = workspace.folder().resolve("instance.json");
      List<String> words =
          new ArrayList<>(List.of("import", file.toString(), "--duplex", "--all-receivers"));
      words.addAll(List.of(options));
      words.addAll(List.of("-o", out.toString()));
      var silent = new PrintWriter(Writer.nullWriter());
      return Main.run(silent, silent, words.toArray(String[]::new)) == 0
          ? Optional.of(InstanceJson.read(out))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The instance with a random half of its receivers, rounded up. */
  static Instance halved(Instance instance, long seed) {
    List<String> receivers = new ArrayList<>(instance.receivers());
    Collections.sort(receivers);
    Collections.shuffle(receivers, Seeds.random(seed));
    return instance.withNetwork(receivers.subList(0, (receivers.size() + 1) / 2), instance.edges());
  }
}
