package org.layerbench.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.layerbench.cli.Main;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

/** Imports public topologies as a user would, with both directions of each link. */
final class Backbones {
  static final List<Map.Entry<String, String>> STREAMS =
      List.of(
          Map.entry("VP9 video", "95k,305k,1002k"),
          Map.entry("VP9 screen", "150k,350k,950k"),
          Map.entry("H.264/SVC", "1500k,1250k,2050k,3000k"));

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
    return instance
        .withNetwork(receivers.subList(0, (receivers.size() + 1) / 2), instance.edges())
        .withNote(instance.note());
  }

  /** Each topology of the folder that has link speeds, at two shares of them at which they bind. */
  static List<Instance> withStream(Path folder, String stream, String... options)
      throws IOException {
    return files(folder).stream()
        .flatMap(file -> atBindingShares(file, stream, options).stream())
        .toList();
  }

  private static List<Instance> atBindingShares(Path file, String stream, String... options) {
    Instance whole = atShare(file, stream, BigDecimal.valueOf(100), options).orElse(null);
    if (whole == null) {
      return List.of();
    }
    List<Long> flows = whole.maxFlows().stream().sorted().toList();
    double fitting =
        100.0 * whole.layers().units(whole.layers().count()) / flows.get(flows.size() / 2);
    List<Instance> networks = new ArrayList<>();
    for (double share : new double[] {fitting, 0.6 * fitting}) {
      BigDecimal rounded =
          BigDecimal.valueOf(Math.min(100, share)).round(new MathContext(2, RoundingMode.UP));
      atShare(file, stream, rounded, options)
          .map(all -> halved(all, NetworkKind.FIRST_SEED))
          .ifPresent(networks::add);
    }
    return networks;
  }

  /** SNDlib states the capacity that could be built, and seldom one that is there. */
  private static Optional<Instance> atShare(
      Path file, String stream, BigDecimal share, String... options) {
    List<String> words =
        new ArrayList<>(List.of("--stream=" + stream, "--share=" + share.toPlainString()));
    words.addAll(List.of(options));
    String[] usual = words.toArray(String[]::new);
    words.add("--capacity=moduleCapacity");
    return read(file, words.toArray(String[]::new)).or(() -> read(file, usual));
  }
}
