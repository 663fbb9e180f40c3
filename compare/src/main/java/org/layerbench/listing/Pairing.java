package org.layerbench.listing;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.grade.Facts;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.table.TableFormat;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * Gives each row of earlier results to the instance that it is of.
 *
 * <p>A row never goes to an instance whose digest or size differs. Among the others it goes by its
 * name, then by that name as a spreadsheet may have altered it, and then by the digest alone. Rows
 * and instances that none of these tells apart, such as two files that differ only in the order of
 * their edges, are paired in the order in which they stand.
 */
final class Pairing {
  /** An instance as a row can show it. */
  record Subject(Facts facts, String digest) {}

  /** Each makes a key from a name and a digest. An empty key matches nothing. */
  private static final List<BiFunction<String, String, String>> KEYS =
      List.of((name, digest) -> name, (name, digest) -> loose(name), (name, digest) -> digest);

  private record Group(String algorithm, List<Integer> instances) {}

  private final Path file;
  private final List<Subject> instances;
  private final List<Map<String, EarlierRow>> byInstance = new ArrayList<>();
  private final Set<EarlierRow> open;

  /** For a row that repeats another, that other. */
  private final Map<EarlierRow, EarlierRow> repeated = new HashMap<>();

  private final List<BadInputException> conflicts = new ArrayList<>();

  Pairing(Path file, List<EarlierRow> rows, List<Subject> instances) {
    this.file = file;
    this.instances = instances;
    instances.forEach(unused -> byInstance.add(new LinkedHashMap<>()));
    open = new LinkedHashSet<>(rows);
    // One row for each instance is the better sign, under whichever key.
    KEYS.forEach(key -> pair(key, true));
    KEYS.forEach(key -> pair(key, false));
    checkLeftOverRows();
  }

  /** The rows of an instance, by algorithm. */
  Map<String, EarlierRow> rows(int instance) {
    return byInstance.get(instance);
  }

  /** The row that stands for this one: itself, unless it repeats another. */
  EarlierRow original(EarlierRow row) {
    return repeated.getOrDefault(row, row);
  }

  /** The first reason why the rows cannot be compared with these instances. */
  Optional<BadInputException> conflict() {
    return conflicts.stream().findFirst();
  }

  /** What is left of a name whatever its case, its blanks and the spelling of a number. */
  static String loose(String name) {
    String text =
        String.join(" ", Lines.words(Normalizer.normalize(name, Normalizer.Form.NFKC)))
            .toLowerCase(Locale.ROOT);
    return text.length() < 18 && Numerals.isWhole(text)
        ? Long.toString(Numerals.whole(text))
        : text;
  }

  private Map<String, List<Integer>> index(BiFunction<String, String, String> key) {
    Map<String, List<Integer>> index =
        IntStream.range(0, instances.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i ->
                        key.apply(
                            TableFormat.unguarded(instances.get(i).facts().name()),
                            instances.get(i).digest()),
                    HashMap::new,
                    Collectors.toList()));
    index.remove("");
    return index;
  }

  private void pair(BiFunction<String, String, String> key, boolean onlyOneToOne) {
    Map<String, List<Integer>> index = index(key);
    Map<Group, List<EarlierRow>> groups = new LinkedHashMap<>();
    for (EarlierRow row : open) {
      List<Integer> fitting =
          index.getOrDefault(key.apply(row.instance(), row.digest()), List.of()).stream()
              .filter(i -> !rows(i).containsKey(row.algorithm()) && difference(row, i).isEmpty())
              .toList();
      if (!fitting.isEmpty()) {
        groups
            .computeIfAbsent(new Group(row.algorithm(), fitting), unused -> new ArrayList<>())
            .add(row);
      }
    }
    groups.forEach(
        (group, rows) -> {
          if (!onlyOneToOne || rows.size() == group.instances().size()) {
            pair(group, rows);
          }
        });
  }

  private void pair(Group group, List<EarlierRow> rows) {
    int count = group.instances().size();
    EarlierRow first = rows.get(0);
    for (int i = 0; i < count; i++) {
      rows(group.instances().get(i))
          .putIfAbsent(group.algorithm(), i < rows.size() ? rows.get(i) : first);
    }
    rows.stream().skip(count).forEach(row -> repeated.put(row, first));
    rows.forEach(open::remove);
    if (rows.size() != count) {
      rows.forEach(row -> requireSameResult(row, first, group.instances().get(0)));
    }
  }

  private void requireSameResult(EarlierRow row, EarlierRow other, int instance) {
    if (!row.rates().equals(other.rates())) {
      addConflict(
          row,
          "line %s gives another result for %s on %s. Remove one of the two."
              .formatted(other.line(), Spelling.quote(row.algorithm()), name(instance)));
    }
  }

  /** A row that is left over with an instance's name must repeat its row, or be of a namesake. */
  private void checkLeftOverRows() {
    Map<String, List<Integer>> index = index(KEYS.get(1));
    for (EarlierRow row : open) {
      for (int i : index.getOrDefault(loose(row.instance()), List.of())) {
        EarlierRow own = rows(i).get(row.algorithm());
        Optional<String> difference = difference(row, i);
        if (difference.isEmpty() && own != null) {
          requireSameResult(row, own, i);
        } else if (difference.isPresent() && (own == null || own.identity().isEmpty())) {
          addConflict(
              row,
              "this row is of another network named %s: %s. Make a new baseline from the present networks."
                  .formatted(name(i), difference.get()));
        }
      }
    }
  }

  private Optional<String> difference(EarlierRow row, int instance) {
    return row.difference(instances.get(instance).facts(), instances.get(instance).digest());
  }

  private String name(int instance) {
    return Spelling.quote(instances.get(instance).facts().name());
  }

  private void addConflict(EarlierRow row, String message) {
    if (conflicts.isEmpty()) {
      conflicts.add(BadInputException.at(file, row.line(), message));
    }
  }
}
