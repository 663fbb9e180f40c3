package org.layerbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.layerbench.catalog.Version;
import org.layerbench.generate.Families;
import org.layerbench.text.HeapLimitError;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code layerbench} program. */
@Command(
    name = "layerbench",
    description = "A workbench for layered multicast with network coding.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.VersionLine.class,
    sortOptions = false,
    usageHelpAutoWidth = true,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  layerbench compare instances/samples",
      "  layerbench solve --help",
      "%nExit codes: 0 done, 1 a check or a run failed, 2 bad usage or bad input."
    })
public final class Main {
  /** How long a command gets, after Ctrl-C, to print what it has finished. */
  private static final long SHUTDOWN_MILLIS = 1500;

  private static final List<Class<?>> COMMANDS =
      List.of(
          SolveCommand.class,
          VerifyCommand.class,
          CompareCommand.class,
          GenerateCommand.class,
          StudyCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          DrawCommand.class,
          HardenCommand.class,
          ShrinkCommand.class,
          LibraryCommand.class,
          ExportModelCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Thread main = Thread.currentThread();
    var done = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> shutDown(main, done)));
    int exitCode = run(writer(FileDescriptor.out), writer(FileDescriptor.err), args);
    done.countDown();
    System.exit(exitCode);
  }

  /** Runs one command in this process, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    var program = new CommandLine(new Main());
    addCommands(program, args.length == 0 ? "" : args[0]);
    program.setOut(out).setErr(err);
    program.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    program.setParameterExceptionHandler((e, unused) -> Failures.usage(e, err));
    program.setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, err));
    int exitCode;
    try {
      exitCode = program.execute(args);
    } catch (OutOfMemoryError e) {
      exitCode = Failures.report(HeapLimitError.of(input(program), e), err);
    } catch (StackOverflowError e) {
      exitCode = Failures.report(e, err);
    }
    if (out.checkError() && exitCode == Subcommand.DONE) {
      err.println("error: the results could not be written to standard output.");
      exitCode = Subcommand.FAILED;
    }
    err.flush();
    return exitCode;
  }

  /** The first parameter of the command, which is its network where it has one. */
  private static String input(CommandLine program) {
    return program.getParseResult().asCommandLineList().stream()
        .flatMap(command -> command.getParseResult().matchedPositionals().stream())
        .flatMap(parameter -> parameter.stringValues().stream())
        .findFirst()
        .orElse("the network");
  }

  /**
   * Builds only the command that is named, or all if there is no such command. That shortens the
   * start, and keeps {@code verify} from loading any class of a solver.
   */
  static void addCommands(CommandLine program, String name) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(name))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(program::addSubcommand);
    CommandLine generate = program.getSubcommands().get("generate");
    if (generate != null) {
      Families.all().forEach(family -> generate.addSubcommand(GenerateFamilyCommand.of(family)));
    }
    program.addSubcommand("help", new CommandLine.HelpCommand());
    program.addSubcommand("completion", new AutoComplete.GenerateCompletion());
  }

  /** Ctrl-C reaches a command as an interrupt of its thread. */
  private static void shutDown(Thread main, CountDownLatch done) {
    if (done.getCount() == 0) {
      return;
    }
    main.interrupt();
    try {
      if (done.await(SHUTDOWN_MILLIS, TimeUnit.MILLISECONDS)) {
        System.err.println("interrupted: the output holds only what was finished.");
      } else {
        System.err.println(
            "interrupted: the work under way could not be finished in time, and is lost.");
        Runtime.getRuntime().halt(Subcommand.INTERRUPTED);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"layerbench " + Version.current()};
    }
  }
}
