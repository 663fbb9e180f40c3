package org.layerbench.topology;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.PythonText;

/** The attributes that say where a node is, under the same four names in every format. */
final class NodeCoordinates {
  private static final Map<String, String> NAMES =
      Map.of(
          "x", "x",
          "y", "y",
          "longitude", "longitude",
          "lon", "longitude",
          "long", "longitude",
          "lng", "longitude",
          "latitude", "latitude",
          "lat", "latitude");

  private final Map<String, Map<Integer, String>> values = new HashMap<>();

  /** Keeps a node's attribute if it is a coordinate, or a pair of them named {@code pos}. */
  void put(int node, String name, String value) {
    String key = NAMES.get(name.toLowerCase(Locale.ROOT));
    if (key != null) {
      String number = PythonText.withoutNumpy(value.strip()).replace(',', '.');
      if (Numerals.isNumber(number) && number.indexOf('.') == number.lastIndexOf('.')) {
        values.computeIfAbsent(key, k -> new HashMap<>()).put(node, number);
      }
    } else if (name.equalsIgnoreCase("pos")) {
      String bare = PythonText.withoutNumpy(value).replaceAll("[()\\[\\]!]", "").strip();
      List<String> pair = List.of(bare.split("[,\\s]+", -1));
      if (pair.size() > 1) {
        put(node, "x", pair.get(0));
        put(node, "y", pair.get(1));
      }
    }
  }

  Optional<String> get(int node, String name) {
    return Optional.ofNullable(
        values.getOrDefault(name.toLowerCase(Locale.ROOT), Map.of()).get(node));
  }
}
