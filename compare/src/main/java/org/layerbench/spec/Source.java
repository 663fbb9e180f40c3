package org.layerbench.spec;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.generate.Family;
import org.layerbench.json.InstanceJson;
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
}
