package org.layerbench.importer;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** Numbers as people write a link's rate: 2, 2.0, 2,5, 1e9, 1,000,000, 155M, 2.5 Gbit/s. */
final class NumberWithUnit {
  private static final int MAX_LENGTH = 60;
  private static final String PREFIXES = "kmgt";
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)([-+\u2212]?)([\\d.,'\u2019_\\h]*\\d[.,]?)(e[-+]?\\d{1,3})?\\h*([kmgt]?)(?:b|bps|bits?|b(?:its?)?/s)?");
  private static final Pattern PLAIN = Pattern.compile("\\d*[.,]?\\d*");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("(\\d{1,3}([.,'\u2019_\\h])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d*))?");

  private NumberWithUnit() {}

  /**
   * Throws {@link BadInputException} with a cause that begins with the quoted text.
   *
   * @param dotsMayGroup whether 1.000 could be a thousand, as 1,000 always could
   */
  static BigDecimal parse(String text, boolean dotsMayGroup) {
    Matcher form = FORM.matcher(text.strip());
    if (text.length() > MAX_LENGTH || !form.matches()) {
      throw refusal(text, "is not a number, such as 2, 1e9 or 155M.");
    }
    String digits = form.group(2);
    boolean exponent = form.group(3) != null;
    if (!exponent && EITHER.matcher(digits).matches() && (dotsMayGroup || digits.contains(","))) {
      throw refusal(
          text,
          "could have a decimal mark or a mark for thousands. Write it without the latter, or with another count of decimals.");
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (PLAIN.matcher(digits).matches()) {
      digits = digits.replace(',', '.');
    } else if (grouped.matches()) {
      digits =
          grouped.group(1).replaceAll("\\D", "")
              + "."
              + (grouped.group(3) == null ? "" : grouped.group(3));
    } else {
      throw refusal(text, "is not a number, such as 2, 1e9 or 155M.");
    }
    String prefix = form.group(4).toLowerCase(Locale.ROOT);
    BigDecimal value =
        new BigDecimal(digits + (exponent ? form.group(3) : ""))
            .scaleByPowerOfTen(prefix.isEmpty() ? 0 : 3 + 3 * PREFIXES.indexOf(prefix));
    if (value.signum() > 0 && !form.group(1).isEmpty() && !form.group(1).equals("+")) {
      throw refusal(text, "is negative.");
    }
    return value;
  }

  private static BadInputException refusal(String text, String cause) {
    return new BadInputException(Spelling.quote(text) + " " + cause);
  }
}
