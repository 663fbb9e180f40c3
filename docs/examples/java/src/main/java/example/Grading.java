package example;

import java.time.Duration;
import java.util.List;
import org.layerbench.batch.Batch;
import org.layerbench.batch.Runner;
import org.layerbench.catalog.Catalog;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.grade.Grade;
import org.layerbench.network.Instance;

/** Grades an algorithm from Java. */
public final class Grading {
  private Grading() {}

  public static void main(String[] args) {
    Instance instance = new RandomNetworks(40, 10, 3.7).generate(1);
    Catalog catalog = Catalog.builtIn().with(new SameForAll());
    var batch =
        new Batch(
            catalog.findAll(List.of("same-for-all", "ml-maxflow", "exact")),
            new Runner(Duration.ofSeconds(10), 1),
            1);
    for (Grade grade : batch.compare(instance).grades()) {
      System.out.println(grade.run().algorithm() + ": " + grade.total() + ", " + grade.verdict());
    }
  }
}
