package org.layerbench.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Deadline;
import org.layerbench.batch.Runner;
import org.layerbench.catalog.Catalog;
import org.layerbench.generate.Families;
import org.layerbench.network.Instance;

class DetourTest {
  @ParameterizedTest
  @CsvSource({"2, 1", "3, 7", "6, 2", "10, 200"})
  void bothReadingsGiveEveryoneOneLayerInAnyOrder(int layers, int receivers) {
    Instance instance =
        Families.named("detour")
            .with(
                Map.of(
                    "layers", BigDecimal.valueOf(layers),
                    "receivers", BigDecimal.valueOf(receivers)))
            .generate(1);
    Catalog catalog = Catalog.builtIn();
    var trials = new Trials(new Runner(Duration.ofMinutes(5), 1), Deadline.never());
    int optimum = layers + layers * receivers;
    for (String reading : new String[] {"ml-maxflow", "ml-maxflow:search=prose"}) {
      var gap = new Gap(catalog.find(reading), catalog.find("exact"), Measure.TOTAL, 10);
      Finding found = gap.judge(instance, 0, trials).orElseThrow();
      assertThat(found.solutions().get(0).rates().total()).isEqualTo(layers + receivers);
      assertThat(found.solutions().get(1).rates().values()).isEqualTo(instance.maxLayers());
      assertThat(found.solutions().get(1).rates().total()).isEqualTo(optimum);
      assertThat(found.score()).isEqualTo((optimum - layers - receivers) / (double) optimum);
    }
  }
}
