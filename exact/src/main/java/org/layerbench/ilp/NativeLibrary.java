package org.layerbench.ilp;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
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
      throw new RunFailedException(explain(e), e);
    }
  }

  private static String explain(Throwable failure) {
    if (resource() == null) {
      return "the solver OR-Tools has no native library for this system and processor (%s on %s). It supports Linux and macOS on x86-64 and ARM64, and Windows on x86-64, each with a 64-bit Java. The heuristics and verify work without it."
          .formatted(System.getProperty("os.name"), System.getProperty("os.arch"));
    }
    String needs =
        Platform.isWindows()
            ? "It needs the Visual C++ runtime 14.40 or later. An older JDK loads its own, older msvcp140.dll, so update the JDK as well."
            : "It is unpacked under XDG_CACHE_HOME, which must allow running programs."
                + (Platform.isLinux() ? " It needs glibc, which Alpine Linux lacks." : "");
    return "the solver's native library cannot be loaded on %s (%s). %s"
        .formatted(Platform.RESOURCE_PREFIX, failure, needs);
  }

  private static @Nullable URL resource() {
    return Loader.class.getClassLoader().getResource(FOLDER + LIBRARY);
  }

  private static boolean loadFromCache() {
    URL url = resource();
    try {
      if (url == null || !(url.openConnection() instanceof JarURLConnection jar)) {
        return false;
      }
      Path folder = cacheRoot().resolve("ortools-" + Long.toHexString(jar.getJarEntry().getCrc()));
      Files.createDirectories(folder);
      for (JarEntry entry : Collections.list(jar.getJarFile().entries())) {
        if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
          unpack(
              jar.getJarFile(), entry, folder.resolve(entry.getName().substring(FOLDER.length())));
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

  /** Loading a damaged library can crash the JVM, so every process checks the contents first. */
  private static boolean isIntact(Path file, JarEntry entry) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      return in.transferTo(OutputStream.nullOutputStream()) == entry.getSize()
          && in.getChecksum().getValue() == entry.getCrc();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Writes the file unless it is intact. Each file appears whole, so processes may race here. */
  static void unpack(JarFile jar, JarEntry entry, Path file) throws IOException {
    if (isIntact(file, entry)) {
      return;
    }
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try (InputStream in = jar.getInputStream(entry)) {
      Files.copy(in, draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
