package org.layerbench.cli;

import java.util.Iterator;
import org.layerbench.catalog.Catalog;
import picocli.CommandLine.Command;

/** Decides which algorithms a command can name. */
@Command
final class CatalogOptions {
  Catalog catalog() {
    return Catalog.builtIn();
  }

  /** The built-in names, for help and completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalog.builtIn().names().iterator();
    }
  }
}
