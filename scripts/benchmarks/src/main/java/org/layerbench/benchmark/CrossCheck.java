package org.layerbench.benchmark;

import java.util.List;
import org.layerbench.batch.Workers;
import org.layerbench.crosscheck.ClassCheck;
import org.layerbench.crosscheck.CostCheck;
import org.layerbench.crosscheck.SeparatingNetworks;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.Generator;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Layers;

/**
 * Holds the five exact algorithms to their plain models, on networks that tell the classes of codes
 * apart, and on one irregular network after every ten of those. Exits with 1 at any difference.
 *
 * <p>Arguments: the networks of the first kind (20,000). With {@code cost} after it, so many
 * networks with costs hold the search for the least cost to its plain models instead.
 */
public final class CrossCheck {
  private static final int IRREGULAR_EVERY = 10;

  private static final List<Generator> IRREGULAR =
      List.of(
          new RandomNetworks(14, 7, 2),
          new IrregularNetworks(12, false),
          new IrregularNetworks(8, true),
          new CyclicNetworks(new IrregularNetworks(10, false)));

  private CrossCheck() {}

  public static void main(String[] args) {
    if (args.length > 1 && args[1].equals("cost")) {
      costs(Sheet.argument(args, 0, 0));
    }
    int count = Sheet.argument(args, 0, 20_000);
    var separating = new ClassCheck();
    var irregular = new ClassCheck();
    Workers.run(
        Runtime.getRuntime().availableProcessors(),
        count,
        task -> {
          long seed = NetworkKind.FIRST_SEED + task;
          separating.check(SeparatingNetworks.generate(seed));
          if (task % IRREGULAR_EVERY == 0) {
            int kind = (int) (task / IRREGULAR_EVERY % IRREGULAR.size());
            irregular.check(IRREGULAR.get(kind).generate(seed).withLayers(Layers.upTo(4)));
          }
        });
    Sheet.header(
        "Property", count + " separating networks", count / IRREGULAR_EVERY + " irregular ones");
    separating
        .counts()
        .forEach((name, n) -> Sheet.row(name, n, irregular.counts().getOrDefault(name, 0L)));
    Sheet.row("differences", separating.differences().size(), irregular.differences().size());
    separating.differences().forEach(System.out::println);
    irregular.differences().forEach(System.out::println);
    System.exit(separating.differences().isEmpty() && irregular.differences().isEmpty() ? 0 : 1);
  }

  private static void costs(int count) {
    var check = new CostCheck();
    Workers.run(
        Runtime.getRuntime().availableProcessors(),
        count,
        task -> check.check(NetworkKind.FIRST_SEED + task));
    Sheet.header("Property", count + " networks");
    check.counts().forEach(Sheet::row);
    Sheet.row("differences", check.differences().size());
    check.differences().forEach(System.out::println);
    System.exit(check.differences().isEmpty() ? 0 : 1);
  }
}
