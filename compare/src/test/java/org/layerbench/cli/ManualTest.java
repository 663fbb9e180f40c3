package org.layerbench.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layerbench.generate.Families;
import org.layerbench.generate.Family;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Holds the manual to the command line's own model, from which the help is made. */
class ManualTest {
  private static final int WIDTH = 96;
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");

  /** Options of other programs: one for sbatch, and the line of a call of glpsol. */
  private static final Pattern FOREIGN = Pattern.compile("--sbatch \\S+|(?m)^glpsol .*");

  @Test
  void theReferenceShowsEachCommandWithExactlyItsOptions() throws IOException {
    String page = Files.readString(Invocation.ROOT.resolve("docs/commands.md"));
    Set<String> families = Families.all().stream().map(Family::name).collect(toSet());
    List<String> expected =
        commands().stream()
            .filter(command -> !families.contains(command.name()))
            .map(ManualTest::synopsis)
            .toList();

    assertThat(matches(Pattern.compile("(?s)```text\n.*?```"), page))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(families).allSatisfy(family -> assertThat(page).contains("`" + family + "`"));
  }

  @Test
  void everyOptionThatTheManualNamesExists() throws IOException {
    Set<String> known = new HashSet<>(List.of("--help", "--version"));
    commands().forEach(command -> known.addAll(command.optionsMap().keySet()));
    known.addAll(matches(OPTION, Files.readString(Invocation.ROOT.resolve("scripts/slurm-study"))));

    for (Path page : pages()) {
      String text = FOREIGN.matcher(Files.readString(page)).replaceAll("");
      assertThat(matches(OPTION, text).stream().filter(option -> !known.contains(option)))
          .as("unknown options in %s", page)
          .isEmpty();
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Invocation.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Invocation.ROOT.resolve("README.md")), files)
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Layerbench's own commands, without those that only group others. */
  static List<CommandSpec> commands() {
    var program = new CommandLine(CommandSpec.create().name("layerbench"));
    Main.addCommands(program, "");
    return leaves(program)
        .filter(it -> !Set.of("help", "generate-completion").contains(it.name()))
        .toList();
  }

  private static Stream<CommandSpec> leaves(CommandLine command) {
    return command.getSubcommands().isEmpty()
        ? Stream.of(command.getCommandSpec())
        : command.getSubcommands().values().stream().flatMap(ManualTest::leaves);
  }

  /** The command's block in the reference. After a change, copy it from the test's failure. */
  static String synopsis(CommandSpec command) {
    List<String> words = new ArrayList<>();
    command.positionalParameters().forEach(parameter -> words.add(word(parameter)));
    command.options().stream()
        .sorted(Comparator.comparing(option -> !isRequired(option)))
        .forEach(option -> words.add(word(option)));
    var block = new StringBuilder("```text\n").append(command.qualifiedName());
    for (String word : words) {
      boolean fits = block.length() - block.lastIndexOf("\n") + word.length() <= WIDTH;
      block.append(fits ? " " : "\n    ").append(word);
    }
    return block.append("\n```").toString();
  }

  private static boolean isRequired(OptionSpec option) {
    return option.required() && option.group() == null;
  }

  private static String word(PositionalParamSpec parameter) {
    String word = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
    return parameter.arity().min() > 0 ? word : "[" + word + "]";
  }

  private static String word(OptionSpec option) {
    String word =
        option.longestName() + (option.arity().max() > 0 ? "=" + option.paramLabel() : "");
    if (!option.splitRegex().isEmpty()) {
      word += ",...";
    }
    return isRequired(option) ? word : "[" + word + "]";
  }
}
