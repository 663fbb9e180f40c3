package org.layerbench.study;

import com.carrotsearch.hppc.LongArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.grade.LeastCost;
import org.layerbench.grade.Run;
import org.layerbench.spec.Plan;
import org.layerbench.spec.Source;
import org.layerbench.spec.Task;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * The rows that a study's journals held at one moment, by task and algorithm. It keeps only where
 * each row stands, in eight bytes. Only the rows of an algorithm's last attempt count, and of two
 * for one run, the first that finished.
 */
final class StoredRows {
  private static final int OFFSET_BITS = 40;
  private static final int MAX_LISTED = 5;

  private final Plan plan;
  private final List<JournalReader> journals = new ArrayList<>();

  /** By place. Each holds for the rows that follow it in its journal. */
  private final NavigableMap<Long, JournalEntry.Start> starts = new TreeMap<>();

  /** By algorithm: its last attempt, and the programs behind that attempt's finished rows. */
  private final int[] attempts;

  private final List<Set<String>> programs = new ArrayList<>();

  /** By task: why it has no rows. */
  private final SortedMap<Integer, String> skipped = new TreeMap<>();

  /** By task: the places of its searches for the least cost. */
  private final Map<Integer, LongArrayList> searches = new HashMap<>();

  private final BitSet present = new BitSet();
  private final BitSet finished = new BitSet();

  /** The slots whose rows have {@link WithdrawnBounds}. */
  private final BitSet withdrawn = new BitSet();

  /** By slot: the journal's index, and below it the line's offset. */
  private long[] places = {};

  StoredRows(Plan plan, List<Path> files, Consumer<String> warnings) {
    this.plan = plan;
    attempts = new int[plan.algorithmCount()];
    plan.spec().algorithms().forEach(unused -> programs.add(new TreeSet<>()));
    for (Path file : files) {
      journals.add(new JournalReader(file));
      scan(journals.size() - 1, warnings);
    }
    // Older journals have failed rows for an instance that is past a limit.
    for (int task : skipped.keySet()) {
      List.of(present, finished, withdrawn)
          .forEach(slots -> slots.clear(slot(task, 0), slot(task + 1, 0)));
    }
  }

  private void scan(int index, Consumer<String> warnings) {
    JournalReader journal = journals.get(index);
    long offset = 0;
    long damaged = 0;
    for (Optional<byte[]> line = journal.lineAt(0);
        line.isPresent();
        line = journal.lineAt(offset)) {
      JournalEntry entry = EntryReader.read(line.get(), journal.path()).orElse(null);
      long place = ((long) index << OFFSET_BITS) | offset;
      if (entry instanceof JournalEntry.Start start) {
        starts.put(place, start);
      } else if (entry instanceof JournalEntry.Skipped skip) {
        taskOf(skip.instance(), skip.seed())
            .ifPresent(task -> skipped.put(task.number(), skip.cause()));
      } else if (entry instanceof JournalEntry.CostRow row) {
        taskOf(row.instance(), row.seed())
            .ifPresent(
                task ->
                    searches
                        .computeIfAbsent(task.number(), unused -> new LongArrayList())
                        .add(place));
      } else if (!(entry instanceof JournalEntry.ResultRow row && note(row, place))) {
        damaged++;
      }
      offset += line.get().length + 1;
    }
    if (damaged > 0) {
      warnings.accept(
          "%s: passing over %s lines that are damaged or belong to another study."
              .formatted(journal.path(), damaged));
    }
  }

  /** Rows are found by name, since their tasks' numbers change when the study is extended. */
  private Optional<Task> taskOf(String name, long seed) {
    return plan.task(name).filter(task -> task.seed() == seed);
  }

  /** Returns whether the row belongs to this study. */
  private boolean note(JournalEntry.ResultRow row, long place) {
    int algorithm = plan.spec().algorithms().indexOf(row.run().algorithm());
    Task task = taskOf(row.facts().name(), row.seed()).orElse(null);
    if (algorithm < 0 || task == null) {
      return false;
    }
    if (row.producer().attempt() > attempts[algorithm]) {
      beginAttempt(algorithm, row.producer().attempt());
    }
    int slot = slot(task.number(), algorithm);
    if (row.producer().attempt() < attempts[algorithm] || finished.get(slot)) {
      return true;
    }
    if (slot >= places.length) {
      places = Arrays.copyOf(places, slot + slot / 2 + 1);
    }
    places[slot] = place;
    present.set(slot);
    withdrawn.set(slot, WithdrawnBounds.applyTo(row, startOf(place)));
    if (row.run() instanceof Run.Finished) {
      finished.set(slot);
      programs.get(algorithm).add(row.producer().program());
    }
    return true;
  }

  /** The command that stored the row at this place, unless its line is lost. */
  private Optional<JournalEntry.Start> startOf(long place) {
    return Optional.ofNullable(starts.floorEntry(place))
        .filter(start -> start.getKey() >>> OFFSET_BITS == place >>> OFFSET_BITS)
        .map(Map.Entry::getValue);
  }

  /** A warning for each algorithm that has rows with {@link WithdrawnBounds}. */
  List<String> withdrawals() {
    return withdrawn.stream()
        .map(slot -> slot % plan.algorithmCount())
        .distinct()
        .sorted()
        .mapToObj(algorithm -> WithdrawnBounds.warning(plan.spec().algorithms().get(algorithm)))
        .toList();
  }

  /** Forgets the algorithm's rows. The journals keep them. */
  void beginAttempt(int algorithm, int attempt) {
    attempts[algorithm] = attempt;
    programs.get(algorithm).clear();
    for (int slot = algorithm; slot < places.length; slot += plan.algorithmCount()) {
      present.clear(slot);
      finished.clear(slot);
      withdrawn.clear(slot);
    }
  }

  int attempt(int algorithm) {
    return attempts[algorithm];
  }

  /** The digests in the algorithm's finished rows, with "" for rows that have none. */
  Set<String> programs(int algorithm) {
    return Collections.unmodifiableSet(programs.get(algorithm));
  }

  private int slot(int task, int algorithm) {
    return task * plan.algorithmCount() + algorithm;
  }

  /** The different commands that stored the rows which count. */
  List<JournalEntry.Start> starts() {
    Set<Long> used = new TreeSet<>();
    present.stream()
        .mapToObj(slot -> starts.floorKey(places[slot]))
        .filter(Objects::nonNull)
        .forEach(used::add);
    return used.stream().map(starts::get).distinct().toList();
  }

  boolean isFinished(int task, int algorithm) {
    return finished.get(slot(task, algorithm));
  }

  boolean isSkipped(int task) {
    return skipped.containsKey(task);
  }

  /** One sentence for each topology file that could not be imported. */
  List<String> skips() {
    return skippedByPoint(true).stream()
        .map(tasks -> "Skipped " + skipped.get(tasks.get(0).number()))
        .distinct()
        .toList();
  }

  /** A remark for each setting or instance file that has instances past a limit. */
  List<String> refusals() {
    List<String> remarks = new ArrayList<>();
    for (List<Task> tasks : skippedByPoint(false)) {
      remarks.add(
          "Refused, and counted for no algorithm: %s. %s"
              .formatted(
                  Spelling.firstOf(tasks.stream().map(Task::name), tasks.size(), MAX_LISTED),
                  skipped.get(tasks.get(0).number())));
    }
    return remarks;
  }

  private Collection<List<Task>> skippedByPoint(boolean ofTopologies) {
    return skipped.keySet().stream()
        .map(plan::task)
        .filter(
            task -> (task.point().sweep().source() instanceof Source.Topologies) == ofTopologies)
        .collect(
            Collectors.groupingBy(
                task -> task.point().name(), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** All rows, those of failed runs too. */
  int count() {
    return present.cardinality();
  }

  /** How many of the plan's rows are not there. The searches that a task lacks count as one. */
  int missing() {
    int planned = slot(plan.size(), 0);
    BitSet presentOrSkipped = present.get(0, planned);
    skipped
        .headMap(plan.size())
        .keySet()
        .forEach(task -> presentOrSkipped.set(slot(task, 0), slot(task + 1, 0)));
    return planned
        - presentOrSkipped.cardinality()
        + (int) IntStream.range(0, plan.size()).filter(this::lacksSearch).count();
  }

  /** The first task from the given one on that has a row, or -1. */
  int nextTask(int from) {
    int slot = present.nextSetBit(slot(from, 0));
    return slot < 0 ? -1 : slot / plan.algorithmCount();
  }

  /** The task's rows, in the order of the spec's algorithms. */
  synchronized List<JournalEntry.ResultRow> rows(int task) {
    Task now = plan.task(task);
    List<JournalEntry.ResultRow> rows = new ArrayList<>();
    for (int slot = slot(task, 0); slot < slot(task + 1, 0); slot++) {
      if (present.get(slot)) {
        JournalEntry.ResultRow row =
            read(places[slot], JournalEntry.ResultRow.class, it -> it.seed() == now.seed());
        rows.add(
            withdrawn.get(slot)
                ? WithdrawnBounds.withdraw(row.at(now))
                : UnstatedScope.resolve(row.at(now), now));
      }
    }
    return rows;
  }

  /** The task's searches for the least cost. */
  synchronized List<LeastCost> searches(int task) {
    long seed = plan.task(task).seed();
    return Arrays.stream(searches.getOrDefault(task, new LongArrayList()).toArray())
        .mapToObj(
            place -> read(place, JournalEntry.CostRow.class, it -> it.seed() == seed).search())
        .toList();
  }

  /** Whether the study grades costs, and some stored row of the task still needs a search. */
  boolean lacksSearch(int task) {
    return plan.spec()
        .costs()
        .filter(
            it ->
                !it.open(
                        rows(task).stream().map(JournalEntry.ResultRow::run).toList(),
                        searches(task))
                    .isEmpty())
        .isPresent();
  }

  private <T extends JournalEntry> T read(long place, Class<T> kind, Predicate<T> isExpected) {
    JournalReader journal = journals.get((int) (place >>> OFFSET_BITS));
    return journal
        .lineAt(place & ((1L << OFFSET_BITS) - 1))
        .flatMap(line -> EntryReader.read(line, journal.path()))
        .filter(kind::isInstance)
        .map(kind::cast)
        .filter(isExpected)
        .orElseThrow(
            () ->
                BadInputException.in(journal.path(), "it was rewritten while it was being read."));
  }
}
