package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** The options that follow an algorithm's name, as in {@code exact:model=plain:work=5}. */
@API(status = STABLE)
public final class Options {
  private final String specification;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  /**
   * Parses a name with its options.
   *
   * @throws BadInputException if an option has no value or is given twice
   */
  public Options(String nameWithOptions) {
    specification = nameWithOptions;
    List<String> parts = List.of(nameWithOptions.split(":", -1));
    for (String part : parts.subList(1, parts.size())) {
      String[] pair = part.split("=", 2);
      if (pair.length < 2 || pair[0].isEmpty() || values.put(pair[0], pair[1]) != null) {
        throw error("write each option once, as name:option=value.");
      }
    }
  }

  /** The name without its options. */
  public String name() {
    return nameOf(specification);
  }

  /** The name with its options, as it was spelt. */
  @Override
  public String toString() {
    return specification;
  }

  /** The name without its options, which are not checked. */
  public static String nameOf(String nameWithOptions) {
    return nameWithOptions.split(":", 2)[0];
  }

  /**
   * The option's value as written, if it is given. Asking makes the key known to {@link
   * #requireAllKnown}.
   */
  public Optional<String> text(String key) {
    asked.add(key);
    return Optional.ofNullable(values.get(key));
  }

  /** One of the choices; the first where the option is absent. */
  public String choice(String key, String... choices) {
    String value = text(key).orElse(choices[0]);
    if (!List.of(choices).contains(value)) {
      throw error(key + " must be one of " + String.join(", ", choices) + ".");
    }
    return value;
  }

  /** A number of at least 0. */
  public double number(String key, double fallback) {
    String value = text(key).orElse(null);
    if (value != null && !value.matches("\\d{1,15}(\\.\\d+)?")) {
      throw error(key + " must be a number of at least 0, such as 2 or 0.5.");
    }
    return value == null ? fallback : Double.parseDouble(value);
  }

  /** Asks for every option but the given ones. They come as written, in their order. */
  @API(status = API.Status.INTERNAL)
  public Map<String, String> allBut(String... keys) {
    Map<String, String> others = new LinkedHashMap<>(values);
    others.keySet().removeAll(List.of(keys));
    asked.addAll(others.keySet());
    return others;
  }

  /** Refuses any option that the algorithm did not ask for. */
  public void requireAllKnown() {
    for (String key : values.keySet()) {
      if (!asked.contains(key)) {
        String known = asked.isEmpty() ? "none" : String.join(", ", asked);
        throw error("unknown option " + Spelling.quote(key) + ". Its options: " + known + ".");
      }
    }
  }

  /**
   * An exception, for the caller to throw, whose message quotes the name and options before the
   * cause.
   */
  public BadInputException error(String cause) {
    return new BadInputException("algorithm " + Spelling.quote(specification) + ": " + cause);
  }
}
