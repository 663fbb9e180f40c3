package org.layerbench.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.json.SolutionJson;

class PrintedObjectTest {
  private static final String SOLUTION =
      "{\n \"algorithm\": \"é}\",\n \"links\": [\n{\"link\": 0, \"layers\": [1, 1]}]\n}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Set parameter Username\nAcademic license - for non-commercial use only\n",
        "[INFO] options {threads: 2}\n{'gap': 0}\n",
        "{\"level\": \"info\", \"links\": 12}\n",
        "settings {\"gap\" = 0\n",
        "{\"event\": \"start\", \"saturated_links\": [], \"paths\": [[0]]}\n",
        "{\"best\": {\"links\": []}, \"labels\": {\"job\": 1}}\n",
        "request: {\"edges\": [{\"from\": \"s\"},\n",
        "solving... "
      })
  void otherOutputBeforeOrAfterIsPassedOver(String other) {
    for (String output : List.of(other + SOLUTION + "\n" + other, other.repeat(2000) + SOLUTION)) {
      assertThat(PrintedObject.solutionsIn(output))
          .map(PrintedObject::text)
          .containsExactly(SOLUTION);
    }
  }

  @Test
  void aFaultIsReportedOnItsOwnLine() {
    String output = "banner\nbanner\n" + SOLUTION.replace("1, 1", "1 1");
    assertThatThrownBy(
            () ->
                SolutionJson.parse(
                    PrintedObject.solutionsIn(output).get(0).textInPlace(), "its output"))
        .hasMessageStartingWith("its output:6: broken JSON");
  }

  @Test
  void severalSolutionsComeInTheirOrder() {
    assertThat(PrintedObject.solutionsIn(SOLUTION + "better:{\"links\": []}"))
        .map(PrintedObject::text)
        .containsExactly(SOLUTION, "{\"links\": []}");
  }
}
