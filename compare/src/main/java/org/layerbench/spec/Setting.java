package org.layerbench.spec;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.layerbench.field.CodingStage;

/** One value for each name of a sweep. */
public record Setting(Map<String, BigDecimal> values) {
  public Setting {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** The values that shape the networks. */
  public Map<String, BigDecimal> parameters() {
    Map<String, BigDecimal> parameters = new LinkedHashMap<>(values);
    parameters.keySet().removeIf(Sweep::isCoding);
    return parameters;
  }

  public Optional<CodingStage> coding() {
    int packets = values.getOrDefault(Sweep.PACKETS, BigDecimal.ONE).intValueExact();
    return Optional.ofNullable(values.get(Sweep.FIELD_BITS))
        .map(bits -> new CodingStage(bits.intValueExact(), packets));
  }

  /** The values of some names, as in {@code nodes=20+density=3.7}. */
  public String label(List<String> names) {
    return values.entrySet().stream()
        .filter(entry -> names.contains(entry.getKey()))
        .map(entry -> entry.getKey() + "=" + entry.getValue().toPlainString())
        .collect(Collectors.joining("+"));
  }
}
