package org.layerbench.spec;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layerbench.generate.Family;
import org.layerbench.generate.Generator;
import org.layerbench.generate.Parameter;
import org.layerbench.json.InstanceJson;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;

/**
 * A study's tasks, numbered from 0: first the files, then run 1 of every generated point, then run
 * 2, and so on. So more runs only add tasks, and an unfinished study covers all its points evenly.
 *
 * <p>A generated network depends only on the study's seed, its family, its parameters and its run:
 * equal settings share their networks, and different ones are independent. Immutable.
 */
public final class Plan {
  /** The maximum number of results in one study. */
  private static final int MAX_ROWS = 100_000_000;

  /** Seeds are cut to this many bits, which a spreadsheet shows in full. */
  private static final int SEED_BITS = 36;

  private record Seeded(DesignPoint point, long seed) {}

  private final StudySpec spec;
  private final List<DesignPoint> files = new ArrayList<>();
  private final List<Seeded> generated = new ArrayList<>();

  public Plan(StudySpec spec) {
    this.spec = spec;
    Set<String> seen = new HashSet<>();
    for (Sweep sweep : spec.sweeps()) {
      for (Setting setting : sweep.settings()) {
        if (sweep.source() instanceof Source.Folder folder) {
          addFiles(sweep, setting, folder, !seen.add(folder.copyPath()));
        } else if (sweep.source() instanceof Source.Generated source) {
          String key = key(source.family(), setting);
          Generator generator = source.family().with(setting.parameters());
          String name = name(sweep, setting, "");
          var point = new DesignPoint(sweep, setting, name, generator::generate, !seen.add(key));
          long seed = key.chars().asLongStream().reduce(spec.seed(), Seeds::derive);
          generated.add(new Seeded(point, seed));
        }
      }
    }
    double rows = (files.size() + (double) generated.size() * spec.runs()) * algorithmCount();
    if (rows > MAX_ROWS) {
      throw BadInputException.in(
          spec.name(), "the study is past the limit of " + MAX_ROWS + " rows. Use fewer runs.");
    }
  }

  private void addFiles(Sweep sweep, Setting setting, Source.Folder folder, boolean repeat) {
    for (Path file : folder.files()) {
      String name = name(sweep, setting, String.valueOf(file.getFileName()));
      files.add(new DesignPoint(sweep, setting, name, unused -> InstanceJson.read(file), repeat));
    }
  }

  private static String name(Sweep sweep, Setting setting, String file) {
    return Stream.of(sweep.name(), setting.label(sweep.swept()), file.replaceFirst("\\.json$", ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("/"));
  }

  /** Leaves out parameters at their default, so that spelling one out changes no network. */
  private static String key(Family family, Setting setting) {
    Map<String, BigDecimal> given = new TreeMap<>(setting.parameters());
    for (Parameter parameter : family.parameters()) {
      BigDecimal value = given.get(parameter.name());
      if (value != null && parameter.fallback().map(value::compareTo).orElse(1) == 0) {
        given.remove(parameter.name());
      }
    }
    return family.name() + given;
  }

  public StudySpec spec() {
    return spec;
  }

  public int algorithmCount() {
    return spec.algorithms().size();
  }

  /** The number of tasks at the spec's number of runs. */
  public int size() {
    return files.size() + generated.size() * spec.runs();
  }

  /** Whether some number of runs would give a task of this number. */
  public boolean couldHave(long number) {
    return number >= 0 && number < (generated.isEmpty() ? size() : MAX_ROWS / algorithmCount());
  }

  /** The task of that number, which may lie past {@link #size}. */
  public Task task(int number) {
    if (number < files.size()) {
      DesignPoint point = files.get(number);
      return new Task(number, point.name(), point, 1, spec.seed());
    }
    Seeded seeded = generated.get((number - files.size()) % generated.size());
    int run = (number - files.size()) / generated.size() + 1;
    long seed = Seeds.derive(seeded.seed, run) >>> (Long.SIZE - SEED_BITS);
    return new Task(number, seeded.point.name() + "/" + run, seeded.point, run, seed);
  }

  /** The task that the results call by this name. */
  public Optional<Task> task(String name) {
    for (int i = 0; i < files.size(); i++) {
      if (files.get(i).name().equals(name)) {
        return Optional.of(task(i));
      }
    }
    for (int i = 0; i < generated.size(); i++) {
      String start = generated.get(i).point.name() + "/";
      if (name.startsWith(start) && name.substring(start.length()).matches("[1-9]\\d{0,8}")) {
        long run = Long.parseLong(name.substring(start.length()));
        long number = files.size() + (run - 1) * generated.size() + i;
        return couldHave(number) ? Optional.of(task((int) number)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * Assigns a task to one of some shards, from 0, so that each shard gets its share of each point.
   */
  public int shardOf(int number, int shards) {
    if (number < files.size()) {
      return number % shards;
    }
    int past = number - files.size();
    return (files.size() + past / generated.size() + past % generated.size()) % shards;
  }
}
