package org.layerbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: results go to standard output, and all else to standard error. */
@Command(footerHeading = "%nExamples:%n", sortOptions = false)
abstract class Subcommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  @Spec private CommandSpec spec;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(String message) {
    err().println("warning: " + message);
  }

  final Instance readInstance(Path file) {
    return InstanceJson.read(file, this::warn);
  }

  /** Refuses, before any work is done, an output file that cannot be written or is an input. */
  static void requireOutput(@Nullable Path output, Path... inputs) {
    if (output == null) {
      return;
    }
    AtomicFile.requireWritable(output);
    for (Path input : inputs) {
      if (Files.isRegularFile(output) && isSameFile(output, input)) {
        throw BadInputException.in(output, "this is an input; name another file to write.");
      }
    }
  }

  static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes a result to the file, or to standard output if there is none. */
  final void emit(String text, @Nullable Path file) {
    if (file == null) {
      out().print(text);
      out().flush();
    } else {
      AtomicFile.write(file, text);
    }
  }

  /** The command as it was typed, quoted for a POSIX shell. */
  final String commandLine() {
    return spec.root().commandLine().getParseResult().originalArgs().stream()
        .map(Shell::quote)
        .collect(Collectors.joining(" ", "layerbench ", ""));
  }
}
