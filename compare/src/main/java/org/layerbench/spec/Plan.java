package org.layerbench.spec;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layerbench.generate.Family;
import org.layerbench.generate.Generator;
import org.layerbench.generate.Parameter;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;

/**
 * A study's tasks, numbered from 0: first the instance files, then run 1 of every family's and
 * topology's point, then run 2, and so on. So more runs only add tasks, and an unfinished study
 * covers all its points evenly.
 *
 * <p>A generated network depends only on the study's seed, its family, its parameters and its run:
 * settings that differ at most in costs and in the number of layers share their networks, and
 * others are independent. Immutable.
 */
public final class Plan {
  /** The maximum number of results in one study. */
  private static final int MAX_ROWS = 100_000_000;

  /** Seeds are cut to this many bits, which a spreadsheet shows in full. */
  private static final int SEED_BITS = 36;

  private static final Pattern RUN = Pattern.compile("[1-9]\\d{0,8}");

  private record Seeded(DesignPoint point, long seed) {}

  private final StudySpec spec;
  private final List<DesignPoint> files = new ArrayList<>();
  private final List<Seeded> generated = new ArrayList<>();

  /** By a point's name, the number of its first task. */
  private final Map<String, Integer> firstTasks = new HashMap<>();

  public Plan(StudySpec spec) {
    this(spec, Map.of());
  }

  /** A plan that also knows points by the names that they had before the study was extended. */
  public Plan(StudySpec spec, Map<String, String> renamed) {
    this.spec = spec;
    Set<String> seen = new HashSet<>();
    for (Sweep sweep : spec.sweeps()) {
      for (Setting setting : sweep.settings()) {
        if (sweep.source() instanceof Source.Folder folder) {
          addFiles(sweep, setting, folder, !seen.add(folder.copyPath()));
        } else if (sweep.source() instanceof Source.Generated source) {
          String key = key(source.family(), setting.parameters());
          Generator generator = source.family().with(setting.parameters());
          String name = name(sweep, setting, "");
          var point =
              new DesignPoint(sweep, setting, name, key, generator::generate, !seen.add(key));
          Map<String, BigDecimal> shape = setting.parameters();
          shape.keySet().removeIf(source.family()::keepsNetworks);
          generated.add(new Seeded(point, seed(key(source.family(), shape))));
        } else if (sweep.source() instanceof Source.Topologies topologies) {
          addTopologies(sweep, setting, topologies, seen);
        }
      }
    }
    List<DesignPoint> points = points();
    for (int i = 0; i < points.size(); i++) {
      firstTasks.put(points.get(i).name(), i);
    }
    renamed.forEach(
        (earlier, name) -> {
          if (firstTasks.containsKey(name)) {
            firstTasks.putIfAbsent(earlier, firstTasks.get(name));
          }
        });
    double rows = (files.size() + (double) generated.size() * spec.runs()) * algorithmCount();
    if (rows > MAX_ROWS) {
      throw BadInputException.in(
          spec.name(), "the study is past the limit of " + MAX_ROWS + " rows. Use fewer runs.");
    }
  }

  private void addFiles(Sweep sweep, Setting setting, Source.Folder folder, boolean repeat) {
    for (Path file : folder.files()) {
      String origin = String.valueOf(file.getFileName());
      String name = name(sweep, setting, origin.replaceFirst("\\.json$", ""));
      files.add(
          new DesignPoint(sweep, setting, name, origin, unused -> InstanceJson.read(file), repeat));
    }
  }

  /**
   * The import's options have no part in the seed, so sweeps that differ in them share their draws.
   */
  private void addTopologies(
      Sweep sweep, Setting setting, Source.Topologies source, Set<String> seen) {
    for (Map.Entry<Path, String> file : source.digests().entrySet()) {
      String fileName = String.valueOf(file.getKey().getFileName());
      String key = fileName + setting.parameters();
      String origin = key + file.getValue() + source.rule();
      LongFunction<Instance> draws =
          seed -> source.rule().draw(file.getKey(), setting.parameters(), seed);
      var point =
          new DesignPoint(
              sweep, setting, name(sweep, setting, fileName), origin, draws, !seen.add(origin));
      generated.add(new Seeded(point, seed(key)));
    }
  }

  private long seed(String key) {
    return key.chars().asLongStream().reduce(spec.seed(), Seeds::derive);
  }

  private static String name(Sweep sweep, Setting setting, String file) {
    return Stream.of(sweep.name(), setting.label(sweep.swept()), file)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("/"));
  }

  /** Leaves out parameters at their default, so that spelling one out changes no network. */
  private static String key(Family family, Map<String, BigDecimal> values) {
    Map<String, BigDecimal> given = new TreeMap<>(values);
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

  /** In the order of their first tasks. */
  List<DesignPoint> points() {
    return Stream.concat(files.stream(), generated.stream().map(Seeded::point)).toList();
  }

  public int algorithmCount() {
    return spec.algorithms().size();
  }

  /** The number of tasks at the spec's number of runs. */
  public int size() {
    return files.size() + generated.size() * spec.runs();
  }

  /** Whether some number of runs would give a task of this number. */
  private boolean couldHave(long number) {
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
    Integer file = firstTasks.get(name);
    if (file != null && file < files.size()) {
      return Optional.of(task(file));
    }
    int slash = name.lastIndexOf('/');
    Integer first = firstTasks.get(name.substring(0, Math.max(0, slash)));
    String run = name.substring(slash + 1);
    if (first == null || first < files.size() || !RUN.matcher(run).matches()) {
      return Optional.empty();
    }
    long number = first + (Long.parseLong(run) - 1) * generated.size();
    return couldHave(number) ? Optional.of(task((int) number)) : Optional.empty();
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
