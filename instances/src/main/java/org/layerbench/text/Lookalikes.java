package org.layerbench.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Finds names that were probably meant to be one, such as "Oslo", "OSLO" and "Oslo ". */
public final class Lookalikes {
  private static final Pattern INCIDENTAL = Pattern.compile("[\\s\\h\\p{Cf}]|\\.\\z");

  private Lookalikes() {}

  /** Passes on pairs among distinct names. Single letters, such as s and S, are taken as meant. */
  public static void find(List<String> names, BiConsumer<String, String> pairs) {
    Map<String, String> variants = new HashMap<>();
    for (String name : names) {
      String folded = fold(name);
      String other = folded.equals(name) ? null : variants.putIfAbsent(folded, name);
      if (other != null) {
        pairs.accept(other, name);
      }
    }
    for (String name : variants.isEmpty() ? List.<String>of() : names) {
      String other = variants.get(name);
      if (other != null) {
        pairs.accept(name, other);
      }
    }
  }

  private static String fold(String name) {
    if (name.length() == 1 && name.charAt(0) <= '~') {
      return name;
    }
    if (name.chars().allMatch(letter -> letter > '.' && letter <= '~')) {
      return name.toLowerCase(Locale.ROOT);
    }
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return INCIDENTAL.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
