package org.layerbench.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

class TableFormatTest {
  private static final Table HOSTILE =
      new Table(
          List.of("name", "mean ±"),
          List.of(
              List.of(Cell.text("<b>|"), Cell.decimal(-0.5, 1)),
              List.of(Cell.text("=1+1"), Cell.percent(0.975)),
              List.of(Cell.text("a_b%,\n\"c\""), Cell.EMPTY)));

  @Test
  void textIsAlignedOnOneLineForEachRow() {
    assertThat(TableFormat.TEXT.write(HOSTILE).lines())
        .containsExactly(
            "  name       mean ±", "  <b>|         -0.5", "  =1+1        97.5%", "  a_b%, \"c\"");
  }

  @Test
  void csvGuardsFormulasButNotNegativeNumbers() {
    assertThat(TableFormat.CSV.write(HOSTILE))
        .isEqualTo("name,mean ±\n<b>|,-0.5\n'=1+1,97.5%\n\"a_b%,\n\"\"c\"\"\",\n");
  }

  @Test
  void markdownKeepsTagsAndBarsAsText() {
    assertThat(TableFormat.MARKDOWN.write(HOSTILE))
        .contains("|---|--:|\n| &lt;b&gt;\\| | -0.5 |", "| a\\_b%, \"c\" |");
  }

  @Test
  void latexKeepsSpecialLettersAsText() {
    assertThat(TableFormat.LATEX.write(HOSTILE))
        .contains("{lr}", "mean $\\pm$", "\\textless{}b\\textgreater{}", "97.5\\%", "a\\_b\\%");
  }

  @Test
  void anyTextComesBackFromCsvAndIsNoFormula() throws IOException {
    var random = new Random(1);
    String letters = "a1é =+-@,\"\n\t/#";
    for (int i = 0; i < 2000; i++) {
      var text = new StringBuilder();
      random
          .ints(random.nextInt(5), 0, letters.length())
          .forEach(at -> text.append(letters.charAt(at)));
      String line = TableFormat.csvLine(List.of(Cell.text(text.toString()), Cell.whole(7)));
      List<String> read =
          CSVFormat.RFC4180.parse(new StringReader(line)).getRecords().get(0).toList();
      assertThat(read).hasSize(2).endsWith("7");
      assertThat(read.get(0)).isIn(text.toString(), "'" + text).doesNotMatch("(?s)\\s*[-=+@].*");
    }
  }

  @Test
  void numbersIgnoreTheLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(List.of(Cell.decimal(1234.5, 2), Cell.percent(0.5), Cell.probability(3.14e-12)))
          .map(Cell::toString)
          .containsExactly("1234.50", "50.0%", "3.1e-12");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aProbabilityIsNeverShownAsZero() {
    assertThat(Cell.probability(0)).hasToString("<1e-300");
  }
}
