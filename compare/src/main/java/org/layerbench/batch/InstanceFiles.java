package org.layerbench.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.layerbench.json.InstanceJson;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/** Finds the instance files that a list of files and folders stands for. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Each file as given, and for each folder its {@code .json} files, packed or not, by name.
   * Solution files in a folder are passed over with a warning.
   */
  public static List<Path> expand(List<Path> paths, Consumer<String> warnings) {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? inFolder(path, warnings) : List.of(path));
    }
    return files.stream().distinct().toList();
  }

  private static List<Path> inFolder(Path folder, Consumer<String> warnings) {
    List<Path> json;
    try (Stream<Path> entries = Files.list(folder)) {
      json = entries.filter(InstanceFiles::isJson).sorted().toList();
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    }
    List<Path> instances = json.stream().filter(file -> !InstanceJson.isSolution(file)).toList();
    if (instances.isEmpty()) {
      throw BadInputException.in(folder, "the folder holds no instance (*.json).");
    }
    if (instances.size() < json.size()) {
      warnings.accept(
          "%s: passing over %s solution files.".formatted(folder, json.size() - instances.size()));
    }
    return instances;
  }

  private static boolean isJson(Path file) {
    String name = TextFile.unpackedName(file);
    return name.toLowerCase(Locale.ROOT).endsWith(".json")
        && !name.startsWith(".")
        && !Files.isDirectory(file);
  }
}
