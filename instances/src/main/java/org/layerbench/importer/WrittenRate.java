package org.layerbench.importer;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * A rate as people write it, in a file or an option: 2, 2,5, 1e9, 1,000,000, 155M, 2.5 Gbit/s, 750
 * kBps, inf. Faults throw {@link BadInputException} with a cause that begins with the quoted text.
 *
 * @param value the number times its own prefix, and times 8 if it is in bytes
 * @param unit how much of a unit was written after the number
 */
record WrittenRate(BigDecimal value, Unit unit) {
  /** The value of infinity. It is above every number that can be written. */
  static final BigDecimal INFINITE = BigDecimal.ONE.scaleByPowerOfTen(10_000);

  enum Unit {
    /** A bare number. */
    NONE,
    /** As in 155M. */
    PREFIX,
    /** As in 155 Mbit/s. */
    FULL
  }

  private static final int MAX_LENGTH = 60;
  private static final String PREFIXES = "kmgt";
  private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);
  private static final String UNIT =
      "(?<prefix>kilo|mega|giga|tera|[kmgt]i?)?"
          + "(?:\\h?(?<data>bits?|bytes?|b)(?<per>[\\h_]?(?:/|per|p|_)[\\h_]?s(?:ec(?:ond)?)?)?)?";
  private static final Pattern ONLY_UNIT = Pattern.compile("(?i)(?=.)" + UNIT);
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?<sign>[-+\u2212]?)(?:(?<infinite>inf(?:inity|inite)?|unlimited|\u221E)"
              + "|(?<digits>[\\d.,'\u2019_\\h]*\\d[.,]?)(?<exponent>e[-+]?\\d{1,3})?)\\h*"
              + UNIT);
  private static final Pattern PLAIN = Pattern.compile("\\d*[.,]?\\d*");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("(\\d{1,3}([.,'\u2019_\\h])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d*))?");

  /**
   * @param dotsMayGroup whether 1.000 could be a thousand, as 1,000 always could
   */
  static WrittenRate parse(String text, boolean dotsMayGroup) {
    Matcher form = FORM.matcher(text.strip());
    if (text.length() > MAX_LENGTH || !form.matches()) {
      throw notANumber(text);
    }
    boolean infinite = form.group("infinite") != null;
    BigDecimal number = infinite ? INFINITE : number(text, form, dotsMayGroup);
    if (number.signum() > 0 && !form.group("sign").matches("\\+?")) {
      throw refusal(text, "is negative.");
    }
    if (infinite) {
      return new WrittenRate(INFINITE, Unit.FULL);
    }
    Unit prefix = form.group("prefix") == null ? Unit.NONE : Unit.PREFIX;
    return new WrittenRate(
        number.multiply(factor(text, form)), form.group("data") == null ? prefix : Unit.FULL);
  }

  /** A rate that is not infinite. */
  static WrittenRate finite(String text) {
    WrittenRate rate = parse(text, false);
    if (rate.isInfinite()) {
      throw refusal(text, "is infinite, which only a link's speed may be.");
    }
    return rate;
  }

  /** Whether the text is a unit without a number, such as G or Mbit/s. */
  static boolean isUnit(String text) {
    return ONLY_UNIT.matcher(text.strip()).matches();
  }

  /** The bit/s of a unit, such as G or Mbit/s, or of a rate that serves as one, such as 100M. */
  static BigDecimal unit(String text) {
    Matcher form = ONLY_UNIT.matcher(text.strip());
    BigDecimal value = form.matches() ? factor(text, form) : finite(text).value();
    if (value.signum() == 0) {
      throw refusal(text, "is no unit: it must be above 0.");
    }
    return value;
  }

  boolean isInfinite() {
    return value.compareTo(INFINITE) == 0;
  }

  /**
   * The bit/s of this rate where a bare 1 means {@code outer} bit/s. The rate's own unit wins. Its
   * prefix replaces that of the outer unit, so 5M is 5 Mbit/s among kbit/s, and 5 MB/s among B/s.
   */
  BigDecimal in(BigDecimal outer, String text) {
    if (unit == Unit.NONE || (unit == Unit.PREFIX && outer.compareTo(THOUSAND) < 0)) {
      return value.multiply(outer);
    }
    BigDecimal plain = outer.stripTrailingZeros();
    if (unit == Unit.PREFIX
        && !(plain.unscaledValue().bitLength() == 1 && plain.scale() % 3 == 0)) {
      throw refusal(
          text,
          "may be in bit/s or in the unit of the other values. Write it with bit/s or B/s, or as a bare number.");
    }
    return value;
  }

  private static BigDecimal number(String text, Matcher form, boolean dotsMayGroup) {
    String digits = form.group("digits");
    String exponent = form.group("exponent");
    if (exponent == null
        && EITHER.matcher(digits).matches()
        && (dotsMayGroup || digits.contains(","))) {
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
      throw notANumber(text);
    }
    return new BigDecimal(digits + (exponent == null ? "" : exponent));
  }

  private static BigDecimal factor(String text, Matcher form) {
    String data = form.group("data");
    String per = form.group("per");
    // In "10GB" and "100 MBPS", the capital is as often a slip as it is meant.
    if ("B".equals(data) && (per == null || per.endsWith("S") || per.endsWith("SEC"))) {
      throw refusal(text, "could be in bits or in bytes. Write bit/s or B/s.");
    }
    boolean bytes = data != null && data.matches("B|(?i)bytes?");
    return prefix(form.group("prefix")).multiply(BigDecimal.valueOf(bytes ? Byte.SIZE : 1));
  }

  private static BigDecimal prefix(@Nullable String written) {
    if (written == null) {
      return BigDecimal.ONE;
    }
    String prefix = written.toLowerCase(Locale.ROOT);
    int power = 1 + PREFIXES.indexOf(prefix.charAt(0));
    return prefix.length() == 2
        ? BigDecimal.valueOf(1024).pow(power)
        : BigDecimal.ONE.scaleByPowerOfTen(3 * power);
  }

  private static BadInputException notANumber(String text) {
    return refusal(text, "is not a number, such as 2, 1e9, 155M or 2.5 Gbit/s.");
  }

  private static BadInputException refusal(String text, String cause) {
    return new BadInputException(Spelling.quote(text) + " " + cause);
  }
}
