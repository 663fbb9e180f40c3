package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.conflict.ConflictRefuter;
import org.layerbench.cut.CertificateText;
import org.layerbench.cut.PathMaster;
import org.layerbench.cut.RefutationText;
import org.layerbench.cut.RefutationText.TooLongException;
import org.layerbench.formulation.CancellationModel;
import org.layerbench.network.Network;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.DomainSolver.Outcome;

/**
 * Writes the certificate that no code is fairer than a solution's (docs/certificates.md).
 *
 * <p>It proves each layer anew, and records the refutation. So it does not matter which algorithm
 * found the code, or how {@link Exact} proved it. Cut generation goes first, and then takes turns
 * with the conflict graph, which has a master problem of its own. Deterministic and thread-safe.
 */
@API(status = STABLE)
public final class Certifier {
  /** What the format allows. */
  private static final int MAX_LENGTH = 1 << 28;

  /**
   * The steps of cut generation's first turn, which most layers do not outlast. Turns then double.
   */
  private static final long FIRST_TURN = 300_000;

  /** There is no certificate. The message says why, as a clause that is fit to show. */
  @API(status = STABLE)
  public static final class NoCertificateException extends Exception {
    private static final long serialVersionUID = 1L;

    private NoCertificateException(String reason) {
      super(reason);
    }
  }

  private final Solution solution;
  private final Network network;
  private final CertificateText text;
  private final Budget budget;

  /** Cut generation's master problem of the layer before. */
  private @Nullable PathMaster earlier;

  private Certifier(Solution solution, Network network, CertificateText text, Deadline deadline) {
    this.solution = solution;
    this.network = network;
    this.text = text;
    budget = Budget.until(deadline);
  }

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
    return certify(solution, deadline, atLeast, MAX_LENGTH);
  }

  static String certify(Solution solution, Deadline deadline, CodeClass atLeast, int maxLength)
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
    var text = new CertificateText(network, amongPaths, maxLength);
    var certifier = new Certifier(solution, network, text, deadline);
    for (int layer : layers) {
      try {
        text.add(certifier.refute(Subproblem.fairness(rates, layer)));
      } catch (TooLongException e) {
        throw new NoCertificateException(
            "the refutation of layer %s would take it past the size limit of %s MiB"
                .formatted(layer, maxLength >> 20));
      }
    }
    return text.finish();
  }

  private RefutationText refute(Subproblem subproblem)
      throws NoCertificateException, TooLongException {
    Rates rates = solution.rates();
    PathMaster cuts = master(subproblem, earlier);
    earlier = cuts;
    ConflictRefuter conflicts = null;
    for (long steps = FIRST_TURN; !isRefuted(cuts, subproblem.top(), steps); steps *= 2) {
      if (conflicts == null
          && ConflictRefuter.suits(subproblem, rates, new Rates(network.bounds()))) {
        conflicts =
            new ConflictRefuter(
                master(subproblem, null), subproblem.value(rates), () -> text.draft(subproblem));
      }
      Optional<RefutationText> counted =
          conflicts == null ? Optional.empty() : conflicts.takeTurn(steps, budget);
      if (counted.isPresent()) {
        return counted.get();
      }
    }
    RefutationText refutation = text.draft(subproblem);
    refutation.add(cuts.refutation().orElseThrow());
    return refutation;
  }

  /** A master problem that seeks a fairer code, and records why there is none. */
  private PathMaster master(Subproblem subproblem, @Nullable PathMaster toInherit)
      throws NoCertificateException {
    PathMaster cuts =
        PathMaster.of(network, subproblem, Decoding.RECEIVERS_ONLY, true)
            .orElseThrow(() -> tooLarge(subproblem.top()));
    if (toInherit != null) {
      cuts.inherit(toInherit);
    }
    cuts.requireValue(subproblem.value(solution.rates()) + 1);
    cuts.startFrom(solution.code(), solution.rates());
    return cuts;
  }

  /** Gives cut generation a turn. False if it can go on after that. */
  private boolean isRefuted(PathMaster cuts, int layer, long steps) throws NoCertificateException {
    Outcome outcome = cuts.solve(budget.part(steps));
    if (outcome == Outcome.SATISFIED) {
      throw fairerAt(layer);
    }
    if (outcome == Outcome.STOPPED && cuts.isFull()) {
      throw tooLarge(layer);
    }
    if (outcome == Outcome.STOPPED && budget.isOutOfTime()) {
      throw new NoCertificateException("time ran out while refuting layer " + layer);
    }
    return outcome == Outcome.REFUTED;
  }

  private static NoCertificateException fairerAt(int layer) {
    return new NoCertificateException("a fairer code gives layer " + layer + " to more receivers");
  }

  private static NoCertificateException tooLarge(int layer) {
    return new NoCertificateException("the refutation of layer " + layer + " outgrew the memory");
  }
}
