package org.layerbench.field;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;

/**
 * The paper's coding stage: a checked code is run with random coefficients from GF(2^m), and nodes
 * decode by Gaussian elimination. Rates can fall below the generic ones, and by a lucky zero can
 * also pass them.
 *
 * <p>Each packet that a link sends has its own coefficients, uniform over the field with zero
 * included. A link whose only content is one input forwards that input unchanged. A node that
 * should send layers afresh but has failed to decode them falls back as Min-Cut does: it combines
 * the layers that it has with every entering link that carries nothing higher than was asked for.
 *
 * @param fieldBits m, the bits in one element of the field
 * @param packets the packets in one unit: a link carries that many, and a layer of one unit has
 *     that many
 */
@API(status = STABLE)
public record CodingStage(int fieldBits, int packets) {
  /** The most packets that are coded together, over all the layers that a code uses. */
  private static final int MAX_PACKETS = 4096;

  /**
   * What repeated transmissions gave, for each receiver in the instance's order.
   *
   * @param count the transmissions that were made
   * @param meanRates the mean number of layers
   * @param sharesInFull how often the receiver got at least its generic rate
   * @param shareAllInFull how often every receiver did
   */
  @API(status = STABLE)
  public record Trials(
      int count, List<Double> meanRates, List<Double> sharesInFull, double shareAllInFull) {}

  /**
   * Checks the field's size and the number of packets.
   *
   * @throws BadInputException unless there are 1 to 16 bits and 1 to 4096 packets
   */
  public CodingStage {
    GaloisField.requireBits(fieldBits);
    if (packets < 1 || packets > MAX_PACKETS) {
      throw new BadInputException(
          "a layer has %s packets, but must have from 1 to the limit of %s."
              .formatted(packets, MAX_PACKETS));
    }
  }

  /** The layers that each receiver decodes in one transmission. */
  public Rates rates(Solution solution, long seed) {
    return transmit(solution, wiring(solution), seed);
  }

  /** Makes {@code count} independent transmissions, or fewer if the thread is interrupted. */
  public Trials trials(Solution solution, long seed, int count) {
    Wiring wiring = wiring(solution);
    Rates generic = solution.rates();
    long[] layers = new long[generic.size()];
    long[] inFull = new long[generic.size()];
    int allInFull = 0;
    int made = 0;
    do {
      Rates rates = transmit(solution, wiring, Seeds.derive(seed, made++));
      boolean all = true;
      for (int i = 0; i < layers.length; i++) {
        layers[i] += rates.get(i);
        inFull[i] += rates.get(i) >= generic.get(i) ? 1 : 0;
        all &= rates.get(i) >= generic.get(i);
      }
      allInFull += all ? 1 : 0;
    } while (made < count && !Thread.currentThread().isInterrupted());
    return new Trials(made, means(layers, made), means(inFull, made), (double) allInFull / made);
  }

  private static List<Double> means(long[] sums, int count) {
    return Arrays.stream(sums).mapToObj(sum -> (double) sum / count).toList();
  }

  private Rates transmit(Solution solution, Wiring wiring, long seed) {
    return new PacketTransmission(this, solution.instance(), wiring, Seeds.random(seed)).run();
  }

  private Wiring wiring(Solution solution) {
    solution.instance().requireAcyclic("the coding stage");
    var wiring = new Wiring(solution.instance(), solution.code());
    int highest = 0;
    for (int link = 0; link < wiring.size(); link++) {
      highest = Math.max(highest, wiring.highestLayer(link));
    }
    int together = solution.instance().layers().units(highest) * packets;
    if (together > MAX_PACKETS) {
      throw new BadInputException(
          "the code would combine %s packets, past the limit of %s. Use fewer packets a layer."
              .formatted(together, MAX_PACKETS));
    }
    return wiring;
  }

  /** As in {@code GF(2^8), 4 packets a layer}. */
  @Override
  public String toString() {
    return "GF(2^%s), %s packet%s a layer".formatted(fieldBits, packets, packets == 1 ? "" : "s");
  }
}
