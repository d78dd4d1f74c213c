package dev.indexical.bench.micro;

import dev.indexical.search.Search;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.Callable;

/** One side of a workload, whose search can be run again and again. */
public final class Side implements Callable<Object> {
  private final Search search;

  public Side(String workload, boolean emitted) {
    search = Workload.valueOf(workload).search(emitted);
  }

  /** A side on a copy of the runtime, so that the JIT shares no profile or code with another. */
  static Callable<?> isolated(Workload workload, boolean emitted)
      throws IOException, ReflectiveOperationException {
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator);
    URL[] path = new URL[entries.length];
    for (int i = 0; i < path.length; i++) {
      path[i] = new File(entries[i]).toURI().toURL();
    }
    return (Callable<?>)
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader())
            .loadClass(Side.class.getName())
            .getConstructor(String.class, boolean.class)
            .newInstance(workload.name(), emitted);
  }

  @Override
  public Object call() {
    return search.run();
  }
}
