package org.layerbench.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.cli.Programs;

class LatexTableTest {
  private static final List<String> ALPHABETS =
      List.of("abdehmnuw-:=", "MW@%", "ijlt. ", "αΩ≤→ßé中😀ą\u0301", "[*&$#_{}\\~^<>|\"`!");

  /** Names in the first column or two, and then numbers. */
  private static Table randomTable(Random random) {
    String alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    int columns = 2 + random.nextInt(12);
    int names = 1 + random.nextInt(2);
    int longest = 1 << random.nextInt(7);
    List<List<Cell>> rows = new ArrayList<>();
    for (int row = random.nextInt(10) == 0 ? 60 : 3; row > 0; row--) {
      rows.add(
          IntStream.range(0, columns)
              .mapToObj(
                  c ->
                      c < names
                          ? Cell.text(text(alphabet, longest, random))
                          : Cell.percent(random.nextDouble()))
              .toList());
    }
    return new Table(
        IntStream.range(0, columns)
            .mapToObj(c -> text(alphabet, Math.min(longest, 20), random))
            .toList(),
        rows);
  }

  private static String text(String alphabet, int longest, Random random) {
    int[] letters = alphabet.codePoints().toArray();
    var text = new StringBuilder();
    random
        .ints(1 + random.nextInt(longest), 0, letters.length)
        .forEach(i -> text.appendCodePoint(letters[i]));
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 11, 12})
  void anyTableCompilesAndFitsThePage(int points, @TempDir Path folder) throws Exception {
    assumeTrue(Programs.onPath("pdflatex").isPresent(), "pdflatex is not installed");
    var document =
        new StringBuilder("\\documentclass[" + points + "pt]{article}\\begin{document}\n");
    var random = new Random(points);
    for (int i = 0; i < 60; i++) {
      document.append(TableFormat.LATEX.write(randomTable(random))).append('\n');
    }
    IntStream.concat(IntStream.range(0, 0x400), IntStream.range(0x2000, 0x2300))
        .forEach(
            c -> document.append(TableFormat.LATEX.escape(Character.toString(c))).append("\n\n"));
    Files.writeString(folder.resolve("all.tex"), document + "\\end{document}\n");
    Process latex =
        new ProcessBuilder("pdflatex", "-interaction=batchmode", "-draftmode", "all.tex")
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    int exitCode = latex.waitFor();
    assertThat(Files.readAllLines(folder.resolve("all.log"), ISO_8859_1))
        .noneMatch(line -> line.matches("(!|Overfull|Missing character).*"));
    assertThat(exitCode).isZero();
  }

  @Test
  void lettersOutsideAsciiStayReadable() {
    assertThat(TableFormat.LATEX.escape("α=0.5 Zürich 中"))
        .isEqualTo("$\\alpha$=0.5 Z\\\"{u}rich {[}U+4E2D]");
  }

  @Test
  void aWideTableRepeatsItsNamesAndLosesNoNumber() {
    List<String> header = new ArrayList<>(List.of("algorithm"));
    List<Cell> row = new ArrayList<>(List.of(Cell.text("mine")));
    for (int i = 0; i < 10; i++) {
      header.addAll(List.of("mean", "±"));
      row.addAll(List.of(Cell.whole(10_000 + i), Cell.whole(20_000 + i)));
    }
    String latex = TableFormat.LATEX.write(new Table(header, List.of(row)));
    assertThat(latex.lines().filter(line -> line.startsWith("mine & "))).hasSizeGreaterThan(1);
    for (int i = 0; i < 10; i++) {
      assertThat(latex).containsOnlyOnce((10_000 + i) + "$\\pm$" + (20_000 + i));
    }
  }

  @Test
  void noLineEndsWithinAnArrow() {
    List<List<Cell>> rows =
        IntStream.range(0, 20)
            .mapToObj(i -> List.of(Cell.text("s".repeat(i) + " -> t".repeat(20))))
            .toList();
    assertThat(TableFormat.LATEX.write(new Table(List.of("reason"), rows)))
        .contains("t\\\\")
        .doesNotContain("-\\\\");
  }
}
