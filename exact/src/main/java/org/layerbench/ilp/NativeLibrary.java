package org.layerbench.ilp;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.UUID;
import java.util.jar.JarEntry;
import org.layerbench.algorithm.RunFailedException;

/**
 * Loads OR-Tools' native code on first use.
 *
 * <p>OR-Tools' own loader unpacks 70 MB in every process, leaves them behind after a kill, and
 * keeps quiet when it fails. So the files are unpacked once into the user's cache folder, and that
 * loader serves only on Windows or where the cache cannot be used.
 */
public final class NativeLibrary {
  private static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX + "/";
  private static final String LIBRARY = System.mapLibraryName("jniortools");

  private static boolean loaded;

  private NativeLibrary() {}

  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      if (Platform.isWindows() || !loadFromCache()) {
        Loader.loadNativeLibraries();
      }
      loaded = OrToolsVersion.getMajorNumber() > 0;
    } catch (LinkageError | RuntimeException e) {
      throw new RunFailedException(
          "the solver's native library cannot be loaded on %s (%s). It is unpacked under XDG_CACHE_HOME, which must allow running programs."
              .formatted(Platform.RESOURCE_PREFIX, e),
          e);
    }
  }

  private static boolean loadFromCache() {
    URL url = Loader.class.getClassLoader().getResource(FOLDER + LIBRARY);
    try {
      if (url == null || !(url.openConnection() instanceof JarURLConnection jar)) {
        return false;
      }
      Path folder = cacheRoot().resolve("ortools-" + Long.toHexString(jar.getJarEntry().getCrc()));
      Files.createDirectories(folder);
      for (JarEntry entry : Collections.list(jar.getJarFile().entries())) {
        if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
          unpack(jar, entry, folder.resolve(entry.getName().substring(FOLDER.length())));
        }
      }
      System.load(folder.resolve(LIBRARY).toAbsolutePath().toString());
      return true;
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
      return false;
    }
  }

  private static Path cacheRoot() throws IOException {
    String chosen = System.getenv("XDG_CACHE_HOME");
    Path cache =
        chosen == null || chosen.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(chosen);
    if (!cache.isAbsolute()) {
      throw new IOException("there is no home folder");
    }
    return cache.resolve("layerbench");
  }

  /** Each file appears whole, so processes may race here. */
  private static void unpack(JarURLConnection jar, JarEntry entry, Path file) throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) == entry.getSize()) {
      return;
    }
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try (InputStream in = jar.getJarFile().getInputStream(entry)) {
      Files.copy(in, draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
