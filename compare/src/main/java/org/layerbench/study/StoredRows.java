package org.layerbench.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.layerbench.grade.Run;
import org.layerbench.spec.Plan;
import org.layerbench.text.BadInputException;

/**
 * The rows that a study's journals held at one moment, by task and algorithm. It keeps only where
 * each row stands, in eight bytes. Of two rows for one run, the first that finished counts.
 */
final class StoredRows {
  private static final int OFFSET_BITS = 40;

  private final Plan plan;
  private final List<JournalReader> journals = new ArrayList<>();
  private final Set<JournalEntry.Start> starts = new LinkedHashSet<>();
  private final BitSet present = new BitSet();
  private final BitSet finished = new BitSet();

  /** By slot: the journal's index, and below it the line's offset. */
  private long[] places = {};

  StoredRows(Plan plan, List<Path> files, Consumer<String> warnings) {
    this.plan = plan;
    for (Path file : files) {
      journals.add(new JournalReader(file));
      scan(journals.size() - 1, warnings);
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
      if (entry instanceof JournalEntry.Start start) {
        starts.add(start);
      } else if (entry instanceof JournalEntry.ResultRow row && belongs(row)) {
        note(row, ((long) index << OFFSET_BITS) | offset);
      } else {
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

  private boolean belongs(JournalEntry.ResultRow row) {
    if (!plan.couldHave(row.task()) || algorithm(row) < 0) {
      return false;
    }
    var task = plan.task(row.task());
    return task.seed() == row.seed() && task.name().equals(row.facts().name());
  }

  private void note(JournalEntry.ResultRow row, long place) {
    int slot = slot(row.task(), algorithm(row));
    if (finished.get(slot)) {
      return;
    }
    if (slot >= places.length) {
      places = Arrays.copyOf(places, slot + slot / 2 + 1);
    }
    places[slot] = place;
    present.set(slot);
    finished.set(slot, row.run() instanceof Run.Finished);
  }

  private int algorithm(JournalEntry.ResultRow row) {
    return plan.spec().algorithms().indexOf(row.run().algorithm());
  }

  private int slot(int task, int algorithm) {
    return task * plan.algorithmCount() + algorithm;
  }

  /** The different commands that stored rows. */
  List<JournalEntry.Start> starts() {
    return List.copyOf(starts);
  }

  boolean isFinished(int task, int algorithm) {
    return finished.get(slot(task, algorithm));
  }

  /** All rows, those of failed runs too. */
  int count() {
    return present.cardinality();
  }

  /** How many of the plan's rows are not there. */
  int missing() {
    int planned = slot(plan.size(), 0);
    return planned - present.get(0, planned).cardinality();
  }

  /** The first task from the given one on that has a row, or -1. */
  int nextTask(int from) {
    int slot = present.nextSetBit(slot(from, 0));
    return slot < 0 ? -1 : slot / plan.algorithmCount();
  }

  /** The task's rows, in the order of the spec's algorithms. Not thread-safe. */
  List<JournalEntry.ResultRow> rows(int task) {
    List<JournalEntry.ResultRow> rows = new ArrayList<>();
    for (int slot = slot(task, 0); slot < slot(task + 1, 0); slot++) {
      if (present.get(slot)) {
        JournalReader journal = journals.get((int) (places[slot] >>> OFFSET_BITS));
        Optional<JournalEntry> entry =
            journal
                .lineAt(places[slot] & ((1L << OFFSET_BITS) - 1))
                .flatMap(line -> EntryReader.read(line, journal.path()));
        if (!(entry.orElse(null) instanceof JournalEntry.ResultRow row) || row.task() != task) {
          throw BadInputException.in(journal.path(), "it was rewritten while it was being read.");
        }
        rows.add(UnstatedScope.resolve(row, plan.task(task)));
      }
    }
    return rows;
  }
}
