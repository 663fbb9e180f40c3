package org.layerbench.importer;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.network.Layers;

/**
 * What an import needs beside the topology. Whatever is left open is taken from the file if
 * Layerbench exported it.
 *
 * @param source an id or a label; by default the best-connected node
 * @param receivers ids or labels, one in each entry or several with commas between them
 * @param randomReceivers how many receivers to draw where none are named
 * @param seed decides the draw
 * @param directions which way the links may be used
 * @param capacities how each link's capacity is found
 * @param layers the stream's layers; by default unlimited
 * @param namesFromIds whether nodes keep their ids as names, although they have labels
 * @param duplex whether every direction of a link is kept, so that the instance may have cycles
 * @param allReceivers whether every node that the source reaches is a receiver
 * @param rates the options on rates and costs, such as a stream in bit/s for which the import
 *     chooses the unit
 */
@API(status = STABLE)
public record ImportOptions(
    Optional<String> source,
    List<String> receivers,
    int randomReceivers,
    long seed,
    Directions directions,
    Capacities capacities,
    Optional<Layers> layers,
    boolean namesFromIds,
    boolean duplex,
    boolean allReceivers,
    RateOptions rates) {
  /**
   * Copies the receivers.
   *
   * @throws IllegalArgumentException if the count is negative, or receivers are chosen in two ways
   * @throws org.layerbench.text.BadInputException if the options on rates contradict the others
   */
  public ImportOptions {
    receivers = List.copyOf(receivers);
    if (randomReceivers < 0 || (randomReceivers > 0 && !receivers.isEmpty())) {
      throw new IllegalArgumentException("give either named receivers or a count above 0.");
    }
    if (allReceivers && (randomReceivers > 0 || !receivers.isEmpty())) {
      throw new IllegalArgumentException("with all receivers, name none and draw none.");
    }
    rates.check(capacities, layers.isPresent());
  }

  /** Options with named or drawn receivers, and without {@link RateOptions}. */
  public ImportOptions(
      Optional<String> source,
      List<String> receivers,
      int randomReceivers,
      long seed,
      Directions directions,
      Capacities capacities,
      Optional<Layers> layers,
      boolean namesFromIds,
      boolean duplex) {
    this(
        source,
        receivers,
        randomReceivers,
        seed,
        directions,
        capacities,
        layers,
        namesFromIds,
        duplex,
        false,
        RateOptions.NONE);
  }

  /** Options for an import that makes the network acyclic. */
  public ImportOptions(
      Optional<String> source,
      List<String> receivers,
      int randomReceivers,
      long seed,
      Directions directions,
      Capacities capacities,
      Optional<Layers> layers,
      boolean namesFromIds) {
    this(
        source,
        receivers,
        randomReceivers,
        seed,
        directions,
        capacities,
        layers,
        namesFromIds,
        false);
  }

  /** For a file that names its own source and receivers. */
  public static ImportOptions asExported() {
    return random(0, 1);
  }

  /**
   * A source and receivers given by id or label, with directions and capacities as the file states
   * them.
   */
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

  /** A copy of these options that finds capacities in another way. */
  public ImportOptions with(Capacities other) {
    return new ImportOptions(
        source,
        receivers,
        randomReceivers,
        seed,
        directions,
        other,
        layers,
        namesFromIds,
        duplex,
        allReceivers,
        rates);
  }

  /** A copy of these options that takes the links' directions in another way. */
  public ImportOptions with(Directions other) {
    return new ImportOptions(
        source,
        receivers,
        randomReceivers,
        seed,
        other,
        capacities,
        layers,
        namesFromIds,
        duplex,
        allReceivers,
        rates);
  }

  /** A copy of these options with other options on rates and costs. */
  public ImportOptions with(RateOptions other) {
    return new ImportOptions(
        source,
        receivers,
        randomReceivers,
        seed,
        directions,
        capacities,
        layers,
        namesFromIds,
        duplex,
        allReceivers,
        other);
  }

  /** A copy of these options with the stream's layers, and with capacities counted in its unit. */
  public ImportOptions with(BitStream stream) {
    var inUnits =
        new Capacities(
            capacities.attribute(),
            Optional.of(BigDecimal.valueOf(stream.unit())),
            capacities.fallback(),
            capacities.scale());
    return new ImportOptions(
        source,
        receivers,
        randomReceivers,
        seed,
        directions,
        inUnits,
        Optional.of(stream.layers()),
        namesFromIds,
        duplex,
        allReceivers,
        rates);
  }

  /** A copy of these options that keeps every direction of a link. */
  public ImportOptions withDuplex() {
    return new ImportOptions(
        source,
        receivers,
        randomReceivers,
        seed,
        directions,
        capacities,
        layers,
        namesFromIds,
        true,
        allReceivers,
        rates);
  }

  /** A copy of these options in which every node that the source reaches is a receiver. */
  public ImportOptions withAllReceivers() {
    return new ImportOptions(
        source,
        List.of(),
        0,
        seed,
        directions,
        capacities,
        layers,
        namesFromIds,
        duplex,
        true,
        rates);
  }
}
