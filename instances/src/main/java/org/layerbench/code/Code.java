package org.layerbench.code;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;

/**
 * A network code: what each used link carries, in order of link number. See {@link Checker}.
 *
 * @param links one entry for each link that carries something
 */
@API(status = STABLE)
public record Code(List<LinkCode> links) {
  /** Copies the links, and sorts them by number. */
  public Code {
    links = links.stream().sorted(Comparator.comparingLong(LinkCode::link)).toList();
  }

  /** The sum of the costs of its links, which the instance must have. */
  public long cost(Instance instance) {
    return links.stream()
        .mapToLong(link -> instance.edges().get(instance.edgeOf(link.link())).cost())
        .sum();
  }
}
