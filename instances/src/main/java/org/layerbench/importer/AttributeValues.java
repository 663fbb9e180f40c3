package org.layerbench.importer;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.layerbench.rows.Numerals;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/**
 * The numbers in a link attribute. A unit may follow them, as in {@code 5ms}. It is not converted,
 * so it must be the same on all links.
 */
final class AttributeValues implements LinkValues {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<number>[-+\u2212]?[.,]?\\d[\\d.,'\u2019_\\h]*+([eE][-+]?\\d++)?)\\h*+"
              + "(?<unit>[\\p{L}\\p{Sc}%]*+)");

  private final Topology topology;
  private final String name;
  private final boolean dotsMayGroup;

  /** That of the first value that is not 0; empty if it has none. */
  private final String unit;

  AttributeValues(Topology topology, String name) {
    this.topology = topology;
    this.name = name;
    dotsMayGroup = LinkSpeeds.dotsMayGroup(topology, name);
    unit =
        IntStream.range(0, topology.linkCount())
            .mapToObj(link -> FORM.matcher(topology.attribute(link, name).orElse("")))
            .filter(form -> form.matches() && !Numerals.isZero(form.group("number").strip()))
            .map(form -> form.group("unit"))
            .findFirst()
            .orElse("");
  }

  @Override
  public BigDecimal of(int link) {
    Optional<String> text = topology.attribute(link, name);
    if (text.isEmpty()) {
      if (topology.header().isPresent() && name.equalsIgnoreCase(LinkCosts.EXPORTED)) {
        return BigDecimal.ONE;
      }
      throw error(
          link,
          "the link from %s to %s has no %s, which --cost needs on every link."
              .formatted(end(topology.from(link)), end(topology.to(link)), Spelling.quote(name)));
    }
    Matcher form = FORM.matcher(text.get());
    if (!form.matches()) {
      throw error(link, quote(link) + " is not a number, such as 2, 0.5 or 1e3.");
    }
    BigDecimal value;
    try {
      value = WrittenRate.parse(form.group("number").strip(), dotsMayGroup).value();
    } catch (BadInputException e) {
      throw error(link, name + " " + e.getMessage());
    }
    if (value.signum() > 0 && !form.group("unit").equals(unit)) {
      throw error(
          link,
          "%s is not in the unit of the first value (%s). Write all costs in one unit."
              .formatted(quote(link), unit.isEmpty() ? "none" : unit));
    }
    return value;
  }

  @Override
  public String quote(int link) {
    return name + " " + Spelling.quote(topology.attribute(link, name).orElse("1"));
  }

  @Override
  public String describe() {
    return name + (unit.isEmpty() ? "" : " in " + unit);
  }

  private String end(int node) {
    return Spelling.quote(topology.label(node).orElse(topology.ids().get(node)));
  }

  private BadInputException error(int link, String cause) {
    return BadInputException.at(topology.origin(), topology.line(link), cause);
  }
}
