package org.layerbench.listing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.layerbench.code.Rates;
import org.layerbench.grade.Facts;

/**
 * One run as {@link ComparisonCsv} wrote it.
 *
 * @param line where it begins in its file
 * @param rates empty if the run failed
 * @param identity the filled cells that tell instances apart, by column
 */
record EarlierRow(
    long line,
    String instance,
    String algorithm,
    Optional<Rates> rates,
    Map<String, String> identity) {
  static final List<String> COUNTS = List.of("receivers", "links", "max_flow_total");

  /** Empty if the row has none. */
  String digest() {
    return identity.getOrDefault(ComparisonCsv.DIGEST, "");
  }

  /** How the row's instance differs from this one, if the row shows that it does. */
  Optional<String> difference(Facts facts, String digest) {
    List<Object> now =
        List.of(facts.maxLayers().size(), facts.links(), facts.maxLayers().total(), digest);
    for (int i = 0; i < now.size(); i++) {
      String column = i < COUNTS.size() ? COUNTS.get(i) : ComparisonCsv.DIGEST;
      String before = identity.get(column);
      String value = now.get(i).toString();
      if (before != null && !value.isEmpty() && !before.equals(value)) {
        return Optional.of("%s was %s, and is now %s".formatted(column, before, value));
      }
    }
    return Optional.empty();
  }
}
