package org.layerbench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.layerbench.json.InstanceJson;
import org.layerbench.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "instance",
    description = "Turn a row of a study back into its instance.",
    footer = "  layerbench study instance paper size/nodes=20/7 -o net.json")
final class StudyInstanceCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Parameters(index = "1", paramLabel = "NAME", description = "The row's instance column.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, and not to standard output.")
  private @Nullable Path output;

  @Override
  public Integer call() {
    emit(InstanceJson.text(new Study(folder, this::warn).instance(name)), output);
    return DONE;
  }
}
