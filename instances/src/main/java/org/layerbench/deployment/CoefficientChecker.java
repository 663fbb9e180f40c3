package org.layerbench.deployment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.field.FieldSpan;
import org.layerbench.field.GaloisField;
import org.layerbench.network.Instance;
import org.layerbench.text.Spelling;

/** Works out what each link carries under given coefficients, and eliminates at each receiver. */
final class CoefficientChecker {
  private final Instance instance;
  private final Wiring wiring;
  private final Coefficients coefficients;
  private final GaloisField field;

  /** By link number: the factor of each unit in what the link carries. */
  private final Map<Long, int[]> carried = new HashMap<>();

  CoefficientChecker(Solution solution, Coefficients coefficients) {
    instance = solution.instance();
    wiring = new Wiring(instance, solution.code());
    this.coefficients = coefficients;
    field = GaloisField.of(coefficients.bits(), coefficients.polynomial());
  }

  Rates rates() {
    var schedule = new LinkSchedule(instance, wiring, this::decodedLayers);
    schedule.run(this::send);
    return new Rates(
        instance.receivers().stream().map(instance::node).map(schedule::decodes).toList());
  }

  private void send(int position) {
    LinkCode link = wiring.link(position);
    Coefficients.OfLink own = coefficients.links().get(link.link());
    if (own == null) {
      throw wiring.illegal(position, "has no \"coefficients\", but the solution has a \"field\".");
    }
    int from = units(link.layers().map(LayerRange::first).orElse(1) - 1);
    int to = units(link.layers().map(LayerRange::last).orElse(0));
    requireElements(position, own.layers(), to - from, "layers", "fresh unit");
    requireElements(position, own.inputs(), link.inputs().size(), "inputs", "input");
    int[] vector = new int[units(wiring.highestLayer(position))];
    for (int unit = from; unit < to; unit++) {
      vector[unit] = own.layers().get(unit - from);
    }
    for (int i = 0; i < own.inputs().size(); i++) {
      field.addMultiple(vector, own.inputs().get(i), carriedBy(link.inputs().get(i)));
    }
    carried.put(link.link(), vector);
  }

  private void requireElements(int link, List<Integer> values, int count, String list, String of) {
    if (values.size() != count) {
      throw wiring.illegal(
          link,
          "has %s for \"%s\", but %s."
              .formatted(
                  Spelling.count(values.size(), "coefficient"), list, Spelling.count(count, of)));
    }
    for (int value : values) {
      if (value < 0 || value >= field.size()) {
        throw wiring.illegal(
            link,
            "has the coefficient %s, but the elements of GF(2^%s) are 0 to %s."
                .formatted(value, coefficients.bits(), field.size() - 1));
      }
    }
  }

  private int decodedLayers(int[] heard) {
    int highest = Arrays.stream(heard).map(wiring::highestLayer).max().orElse(0);
    var span = new FieldSpan(field, units(highest));
    for (int position : heard) {
      span.add(carriedBy(wiring.link(position).link()));
    }
    return instance.layers().within(span.decodedPrefix());
  }

  private int[] carriedBy(long link) {
    return Objects.requireNonNull(carried.get(link));
  }

  private int units(int layer) {
    return instance.layers().units(layer);
  }
}
