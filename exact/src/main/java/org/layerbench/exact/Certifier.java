package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.cut.CertificateText;
import org.layerbench.cut.PathMaster;
import org.layerbench.formulation.CancellationModel;
import org.layerbench.network.Network;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.DomainSolver.Outcome;

/**
 * Writes the certificate that no code is fairer than a solution's (docs/certificates.md).
 *
 * <p>It proves each layer anew, by cut generation alone, and records the refutation. So it does not
 * matter which algorithm found the code, or how {@link Exact} proved it. Deterministic and
 * thread-safe.
 */
@API(status = STABLE)
public final class Certifier {
  /** What the format allows. */
  private static final int MAX_LENGTH = 1 << 28;

  /** There is no certificate. The message says why, as a clause that is fit to show. */
  @API(status = STABLE)
  public static final class NoCertificateException extends Exception {
    private static final long serialVersionUID = 1L;

    private NoCertificateException(String reason) {
      super(reason);
    }
  }

  private Certifier() {}

  /**
   * The certificate's text. It is a claim until a checker has accepted it.
   *
   * @throws NoCertificateException if the code is not the fairest, or that cannot be shown in time
   */
  public static String certify(Solution solution, Deadline deadline) throws NoCertificateException {
    return certify(solution, deadline, CodeClass.ALL);
  }

  /**
   * The same, but where layer rates allow no certificate for all codes, one among codes made of
   * paths will do if those contain the given class.
   */
  public static String certify(Solution solution, Deadline deadline, CodeClass atLeast)
      throws NoCertificateException {
    if (solution.decoding() == Decoding.INTERIOR) {
      throw new NoCertificateException("certificates are about codes without interior decoding");
    }
    Network network = Network.of(solution.instance());
    Rates rates = solution.rates();
    var bounds = new Rates(network.bounds());
    if (rates.countAtLeast(network.floor()) < bounds.countAtLeast(network.floor())) {
      throw fairerAt(network.floor());
    }
    List<Integer> layers =
        rates.sorted().values().stream()
            .distinct()
            .map(rate -> rate + 1)
            .filter(layer -> rates.countAtLeast(layer) < bounds.countAtLeast(layer))
            .toList();
    int firstOpen = CancellationModel.firstLayerOpenToCancellation(network);
    boolean amongPaths = layers.stream().anyMatch(layer -> layer >= firstOpen);
    if (amongPaths && !CodeClass.PATHS.contains(atLeast)) {
      throw new NoCertificateException(
          ("layer %s takes several units, so a refutation would cover only codes made of paths;"
                  + " --among paths writes such a certificate")
              .formatted(firstOpen));
    }
    var text = new CertificateText(network, amongPaths);
    PathMaster refuted = null;
    for (int layer : layers) {
      Subproblem subproblem = Subproblem.fairness(rates, layer);
      refuted = refute(network, subproblem, refuted, solution, deadline);
      text.addRefutation(subproblem, refuted);
      if (text.length() >= MAX_LENGTH - "end\n".length()) {
        throw new NoCertificateException("it would be past the limit of 256 MiB");
      }
    }
    return text.finish();
  }

  private static PathMaster refute(
      Network network,
      Subproblem subproblem,
      @Nullable PathMaster earlier,
      Solution solution,
      Deadline deadline)
      throws NoCertificateException {
    int layer = subproblem.top();
    PathMaster cuts =
        PathMaster.of(network, subproblem, Decoding.RECEIVERS_ONLY, true)
            .orElseThrow(() -> tooLarge(layer));
    if (earlier != null) {
      cuts.inherit(earlier);
    }
    cuts.requireValue(subproblem.value(solution.rates()) + 1);
    cuts.startFrom(solution.code(), solution.rates());
    Outcome outcome = cuts.solve(Budget.until(deadline));
    if (outcome == Outcome.REFUTED) {
      return cuts;
    }
    if (outcome == Outcome.SATISFIED) {
      throw fairerAt(layer);
    }
    throw cuts.isFull()
        ? tooLarge(layer)
        : new NoCertificateException("time ran out while refuting layer " + layer);
  }

  private static NoCertificateException fairerAt(int layer) {
    return new NoCertificateException("a fairer code gives layer " + layer + " to more receivers");
  }

  private static NoCertificateException tooLarge(int layer) {
    return new NoCertificateException("the refutation of layer " + layer + " outgrew the memory");
  }
}
