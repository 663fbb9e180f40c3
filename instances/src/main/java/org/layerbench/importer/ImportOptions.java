package org.layerbench.importer;

import java.util.List;
import java.util.Optional;
import org.layerbench.network.Layers;

/**
 * What an import needs beside the topology. Whatever is left open is taken from the file if
 * Layerbench exported it.
 *
 * @param source an id or a label; by default the best-connected node
 * @param receivers ids or labels, one in each entry or several with commas between them
 * @param randomReceivers how many receivers to draw where none are named
 * @param seed decides the draw
 * @param namesFromIds whether nodes keep their ids as names, although they have labels
 */
public record ImportOptions(
    Optional<String> source,
    List<String> receivers,
    int randomReceivers,
    long seed,
    Directions directions,
    Capacities capacities,
    Optional<Layers> layers,
    boolean namesFromIds) {
  public ImportOptions {
    receivers = List.copyOf(receivers);
    if (randomReceivers < 0 || (randomReceivers > 0 && !receivers.isEmpty())) {
      throw new IllegalArgumentException("give either named receivers or a count above 0.");
    }
  }

  /** For a file that names its own source and receivers. */
  public static ImportOptions asExported() {
    return random(0, 1);
  }

  public static ImportOptions named(String source, String... receivers) {
    return new ImportOptions(
        Optional.of(source),
        List.of(receivers),
        0,
        1,
        Directions.AS_STATED,
        Capacities.standard(),
        Optional.empty(),
        false);
  }

  /** Random receivers for the best-connected source. */
  public static ImportOptions random(int count, long seed) {
    return new ImportOptions(
        Optional.empty(),
        List.of(),
        count,
        seed,
        Directions.AS_STATED,
        Capacities.standard(),
        Optional.empty(),
        false);
  }

  public ImportOptions with(Capacities other) {
    return new ImportOptions(
        source, receivers, randomReceivers, seed, directions, other, layers, namesFromIds);
  }

  public ImportOptions with(Directions other) {
    return new ImportOptions(
        source, receivers, randomReceivers, seed, other, capacities, layers, namesFromIds);
  }
}
