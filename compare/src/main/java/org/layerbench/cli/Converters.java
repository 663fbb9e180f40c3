package org.layerbench.cli;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Option values that are narrower than their Java type. */
final class Converters {
  private static final String NUMBER = "(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

  private Converters() {}

  /** A limit on work, not negative. */
  static final class Work implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      if (!text.matches(NUMBER) || Double.isInfinite(Double.parseDouble(text))) {
        throw new TypeConversionException(
            "'" + text + "' is not an amount of work, such as 10 or 0.5");
      }
      return Double.valueOf(text);
    }
  }

  /** A number of seconds, not negative. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      if (!text.matches(NUMBER)) {
        throw new TypeConversionException(
            "'" + text + "' is not a number of seconds, such as 60 or 0.5");
      }
      return Duration.ofNanos((long) (Double.parseDouble(text) * 1e9));
    }
  }

  /** A whole number of at least 1. */
  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("0*[1-9]\\d{0,8}")) {
        throw new TypeConversionException(
            "'" + text + "' is not a whole number from 1 to the limit of 999999999");
      }
      return Integer.valueOf(text);
    }
  }
}
