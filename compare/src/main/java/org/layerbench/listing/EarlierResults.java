package org.layerbench.listing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.InstanceDigest;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.text.HeapLimitError;

/**
 * An earlier CSV file of {@code compare}, with which runs are compared: what {@code --baseline}
 * names.
 */
public final class EarlierResults {
  private final Path file;
  private final List<EarlierRow> rows;

  /** Throws {@link BadInputException} if the file is malformed. */
  public EarlierResults(Path file, Consumer<String> warnings) {
    this.file = file;
    rows = EarlierCsv.read(file, warnings);
  }

  /**
   * Finds, before any time is spent on runs, whether a name then stood for another network, or rows
   * contradict each other. It then throws {@link BadInputException}.
   */
  public void requireSameNetworks(List<Path> instanceFiles) {
    // A pipe can be read only once.
    List<Pairing.Subject> instances =
        instanceFiles.stream()
            .filter(Files::isRegularFile)
            .flatMap(each -> readable(each).stream())
            .toList();
    new Pairing(file, rows, instances)
        .conflict()
        .ifPresent(
            conflict -> {
              throw conflict;
            });
  }

  /** The batch will tell what is wrong with any other file. */
  private static Optional<Pairing.Subject> readable(Path instanceFile) {
    try {
      Instance instance = InstanceJson.read(instanceFile, warning -> {});
      return Optional.of(new Pairing.Subject(Facts.of(instance), InstanceDigest.of(instance)));
    } catch (BadInputException | HeapLimitError unreadable) {
      return Optional.empty();
    }
  }

  /** Sets the runs of a whole batch beside their rows. */
  public Changes changes(List<Comparison> comparisons) {
    return new Changes(file, rows, comparisons);
  }
}
