package org.layerbench.grade;

import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.text.Sha256;

/**
 * Tells instances of the same name apart. It covers the source, receivers, edges and layers, but
 * neither their order in the file nor the name and note. CSV files hold it, so it must not change.
 */
public final class InstanceDigest {
  private InstanceDigest() {}

  public static String of(Instance instance) {
    var digest = new Sha256().add(field(instance.source()));
    instance.receivers().stream().sorted().map(InstanceDigest::field).forEach(digest::add);
    digest.add("edges");
    instance.edges().stream()
        .map(edge -> field(edge.from()) + field(edge.to()) + edge.capacity() + cost(edge) + ";")
        .sorted()
        .forEach(digest::add);
    digest.add("layers");
    for (int layer = 1;
        !instance.layers().isUnlimited() && layer <= instance.layers().count();
        layer++) {
      digest.add(instance.layers().rate(layer) + ";");
    }

    return digest.hex();
  }

  /** Is empty for the default, so that an instance without costs has the digest it always had. */
  private static String cost(Edge edge) {
    return edge.cost() == 1 ? "" : "$" + edge.cost();
  }

  private static String field(String name) {
    return name.length() + ":" + name;
  }
}
