package org.layerbench.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.layerbench.rows.PythonText;

/** A growing list of links, at about 20 bytes each so that the edge limit fits a small heap. */
final class Links {
  private static final int FIELDS = 4;
  private static final int BLOCK = 1 << 12;
  private static final int MAX_SHARED = 1 << 12;
  private static final List<Direction> DIRECTIONS = List.of(Direction.values());
  private static final Set<String> NO_VALUE = Set.of("", "nan", "na", "n/a", "null", "none", "-");

  private final List<int[]> blocks = new ArrayList<>();
  private final List<Map<String, String>> attributes = new ArrayList<>();
  private final Map<Map<String, String>, Map<String, String>> shared = new HashMap<>();
  private final Map<String, String> spellings = new LinkedHashMap<>();
  private final Map<String, String> keys = new HashMap<>();

  /** Whether the text is what programs write for a missing value. */
  static boolean isNoValue(String text) {
    return NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
  }

  void add(int from, int to, int line, Direction direction, Map<String, String> values) {
    if (size() % BLOCK == 0) {
      blocks.add(new int[FIELDS * BLOCK]);
    }
    set(size(), from, to, line, direction);
    attributes.add(values.isEmpty() ? Map.of() : compact(values));
  }

  /** Sets a link's ends, line and direction. */
  void set(int link, int from, int to, int line, Direction direction) {
    int[] fields = {from, to, line, DIRECTIONS.indexOf(direction)};
    System.arraycopy(fields, 0, blocks.get(link / BLOCK), link % BLOCK * FIELDS, FIELDS);
  }

  /** Gives an earlier link further attributes. */
  void update(int link, Map<String, String> values) {
    Map<String, String> merged = new HashMap<>(attributes.get(link));
    merged.putAll(compact(values));
    attributes.set(link, Map.copyOf(merged));
  }

  int size() {
    return attributes.size();
  }

  int from(int link) {
    return field(link, 0);
  }

  int to(int link) {
    return field(link, 1);
  }

  int line(int link) {
    return field(link, 2);
  }

  Direction direction(int link) {
    return DIRECTIONS.get(field(link, 3));
  }

  /** The values by their names in lower case. */
  Map<String, String> attributes(int link) {
    return attributes.get(link);
  }

  List<String> attributeNames() {
    return List.copyOf(spellings.values());
  }

  private int field(int link, int field) {
    return blocks.get(Objects.checkIndex(link, size()) / BLOCK)[link % BLOCK * FIELDS + field];
  }

  private Map<String, String> compact(Map<String, String> values) {
    Map<String, String> kept = new HashMap<>();
    values.forEach(
        (name, value) -> {
          String text = PythonText.withoutNumpy(value.strip());
          String key = keys.computeIfAbsent(name, n -> n.strip().toLowerCase(Locale.ROOT));
          spellings.putIfAbsent(key, name.strip());
          if (!isNoValue(text)) {
            kept.put(key, text);
          }
        });
    if (shared.size() == MAX_SHARED) {
      shared.clear();
    }
    return shared.computeIfAbsent(kept, Map::copyOf);
  }
}
