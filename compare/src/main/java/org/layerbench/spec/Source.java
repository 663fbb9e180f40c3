package org.layerbench.spec;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.generate.Family;
import org.layerbench.json.InstanceJson;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Sha256;

/** Where a sweep's instances come from. */
@API(status = STABLE)
public sealed interface Source {
  /**
   * A family of generated networks.
   *
   * @param family makes a network from each setting of the sweep and each seed
   */
  @API(status = STABLE)
  record Generated(Family family) implements Source {}

  /**
   * The instance files of a folder.
   *
   * @param files the instance files, in order of name
   * @param digest changes with any file's name or instance
   */
  @API(status = STABLE)
  record Folder(List<Path> files, String digest) implements Source {
    /** Reads every file, so that a fault shows before any work is done. */
    static Folder read(Path folder, Consumer<String> warnings) {
      List<Path> files = InstanceFiles.expand(List.of(folder), warnings);
      var digest = new Sha256();
      for (Path file : files) {
        String instance = InstanceJson.text(InstanceJson.read(file, warnings));
        digest.add(file.getFileName() + "\n" + instance);
      }
      return new Folder(files, digest.hex());
    }

    /** Where a study keeps its copies of the files, from its own folder. */
    public String copyPath() {
      return "instances/" + digest;
    }
  }

  /**
   * The topology files of a folder, on each of which every run draws a source and receivers.
   *
   * @param digests of each file's bytes, in order of name
   * @param rule how a file becomes an instance
   */
  @API(status = API.Status.INTERNAL)
  record Topologies(SortedMap<Path, String> digests, ImportRule rule) implements Source {
    /** Hidden files, and prose, a short line of which can read as a link. */
    private static final Pattern NO_TOPOLOGY = Pattern.compile("(?i)\\.|readme|licen[cs]e");

    /** Whether a file can be imported shows only when it is run. */
    static Topologies read(Path folder, ImportRule rule) {
      SortedMap<Path, String> digests = new TreeMap<>();
      try (Stream<Path> entries = Files.list(folder)) {
        entries
            .filter(
                file ->
                    Files.isRegularFile(file)
                        && !NO_TOPOLOGY.matcher(String.valueOf(file.getFileName())).lookingAt())
            .forEach(file -> digests.put(file, new Sha256().add(file).hex()));
      } catch (IOException e) {
        throw BadInputException.unreadable(folder, e);
      }
      if (digests.isEmpty()) {
        throw BadInputException.in(folder, "the folder holds no file.");
      }
      return new Topologies(Collections.unmodifiableSortedMap(digests), rule);
    }

    /** Where a study keeps its copies of the files, from its own folder. */
    public String copyPath() {
      var digest = new Sha256();
      digests.forEach((file, own) -> digest.add(file.getFileName() + "\n" + own));
      return "topologies/" + digest.hex();
    }
  }
}
