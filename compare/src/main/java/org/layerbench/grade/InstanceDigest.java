package org.layerbench.grade;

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
        .map(edge -> field(edge.from()) + field(edge.to()) + edge.capacity() + ";")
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

  private static String field(String name) {
    return name.length() + ":" + name;
  }
}
