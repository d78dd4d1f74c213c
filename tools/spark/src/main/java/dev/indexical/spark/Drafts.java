package dev.indexical.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/** The folder in which each attempt of a task writes its solutions to a file of its own. */
record Drafts(URI folder, SerializableConfiguration hadoop) implements Serializable {
  Path path(String name) {
    return new Path(new Path(folder), name);
  }

  Draft open(String name) throws IOException {
    Path file = path(name);
    Writer writer = new OutputStreamWriter(file.getFileSystem(hadoop.value()).create(file), UTF_8);
    return new Draft(name, new BufferedWriter(writer));
  }

  /** A file that is being written. */
  record Draft(String name, Writer writer) implements Closeable {
    void append(String text) {
      try {
        writer.write(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      writer.close();
    }
  }
}
