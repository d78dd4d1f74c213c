package dev.indexical.compiler.internal.driver;

import dev.indexical.compiler.internal.jar.Archives;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads classes from the entries of a jar that exists only in memory. */
final class MemoryClassLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> emitted;
  private final Map<String, byte[]> foreign;

  /**
   * Emitted classes win over the parent's, which may be left from an earlier compilation. Foreign
   * ones give way to it, as on any class path.
   */
  MemoryClassLoader(ClassLoader parent, Map<String, byte[]> emitted, Map<String, byte[]> foreign) {
    super(parent);
    this.emitted = emitted;
    this.foreign = foreign;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = emitted.get(Archives.entryOf(name));
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = foreign.get(Archives.entryOf(name));
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    InputStream inherited = super.getResourceAsStream(name);
    byte[] bytes = foreign.get(name);
    return inherited != null || bytes == null ? inherited : new ByteArrayInputStream(bytes);
  }
}
