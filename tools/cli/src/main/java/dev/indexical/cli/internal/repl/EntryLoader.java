package dev.indexical.cli.internal.repl;

import java.util.Map;

/**
 * Loads the classes of one entry. Those of earlier entries are found through a shared table rather
 * than a chain of parents, so that a look-up costs the same however long the session is.
 */
final class EntryLoader extends ClassLoader {
  private final Map<String, byte[]> classes;
  private final Map<String, EntryLoader> owners;

  /** {@code classes} and {@code owners} are keyed by binary name. */
  EntryLoader(ClassLoader parent, Map<String, byte[]> classes, Map<String, EntryLoader> owners) {
    super(parent);
    this.classes = classes;
    this.owners = owners;
  }

  Map<String, byte[]> classes() {
    return classes;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      EntryLoader owner = owners.get(name);
      return (owner == null ? getParent() : owner).loadClass(name);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
  }
}
