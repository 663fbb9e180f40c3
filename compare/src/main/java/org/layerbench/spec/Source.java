package org.layerbench.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.generate.Family;
import org.layerbench.json.InstanceJson;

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
    private static final int DIGEST_BYTES = 10;

    /** Reads every file, so that a fault shows before any work is done. */
    static Folder read(Path folder, Consumer<String> warnings) {
      List<Path> files = InstanceFiles.expand(List.of(folder), warnings);
      MessageDigest digest;
      try {
        digest = MessageDigest.getInstance("SHA-256");
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java runtime has SHA-256", e);
      }
      for (Path file : files) {
        String instance = InstanceJson.text(InstanceJson.read(file, warnings));
        digest.update((file.getFileName() + "\n" + instance).getBytes(UTF_8));
      }
      return new Folder(files, HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES));
    }

    /** Where a study keeps its copies of the files, from its own folder. */
    public String copyPath() {
      return "instances/" + digest;
    }
  }
}
