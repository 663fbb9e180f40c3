package org.layerbench.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Run;

class JournalTest {
  private static final Facts FACTS = new Facts("é\n\"x\"", 5, 9_000_000_000L, Rates.of(3, 2));
  private static final JournalEntry FINISHED =
      new JournalEntry.ResultRow(
          4,
          -7,
          FACTS,
          new Run.Finished(
              "exact:work=2",
              Decoding.INTERIOR,
              Status.FEASIBLE,
              Rates.of(2, 1),
              Optional.of(new Bound(Objective.TOTAL, Rates.of(2, 2), Bound.Proof.BOUND_MET)),
              6,
              0.000125,
              true,
              Map.of(Result.MESSAGES, 5_000_000_000L, Result.SIMULATED_TIME, 12L)),
          Optional.of(Rates.of(0, 1)),
          new JournalEntry.Producer("0a1b", 2),
          false);

  @Test
  void entriesOfAnyLengthComeBackWhole(@TempDir Path folder) {
    var failed =
        new JournalEntry.ResultRow(
            5,
            1,
            FACTS,
            new Run.Failed("x", "why ".repeat(50_000)),
            Optional.empty(),
            new JournalEntry.Producer("", 0),
            false);
    List<JournalEntry> written =
        List.of(new JournalEntry.Start("1.0", "layerbench 'a b'", "node7"), failed, FINISHED);
    Path file = folder.resolve("journal.jsonl");
    try (var writer = new JournalWriter(file)) {
      written.forEach(writer::append);
    }
    var reader = new JournalReader(file);
    List<JournalEntry> read = new ArrayList<>();
    for (long offset = 0; reader.lineAt(offset).isPresent(); ) {
      byte[] line = reader.lineAt(offset).orElseThrow();
      read.add(EntryReader.read(line, file).orElseThrow());
      offset += line.length + 1;
    }
    assertThat(read).isEqualTo(written);
  }

  /** As where each node has its own locks, so that both writers hold the shard's. */
  @Test
  void twoWritersOfOneShardKeepAllTheirRows(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("shard-1-of-1.jsonl");
    try (var first = new JournalWriter(file);
        var second = new JournalWriter(file)) {
      for (int i = 0; i < 3; i++) {
        first.append(FINISHED);
        second.append(FINISHED);
      }
    }
    try (var later = new JournalWriter(file)) {
      later.append(FINISHED);
    }
    String line = new String(EntryJson.line(FINISHED), UTF_8);
    assertThat(file).hasContent(line.repeat(4));
    assertThat(folder.resolve("shard-1-of-1.2.jsonl")).hasContent(line.repeat(3));
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void noPartOfALineReadsAsAnEntry() {
    byte[] line = EntryJson.line(FINISHED);
    for (int length = 0; length < line.length - 1; length++) {
      assertThat(EntryReader.read(Arrays.copyOf(line, length), "journal")).isEmpty();
    }
  }
}
