package dev.indexical.spark;

import dev.indexical.runner.internal.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The output of an enumeration. Only the driver moves a draft into it, and only one that a report
 * names, so no solution is there twice. Unless it is finished, closing it removes it.
 */
final class SolutionFolder implements Closeable {
  private final FileSystem files;
  private final Path folder;
  private final Drafts drafts;
  private int accepted;
  private boolean finished;

  private SolutionFolder(FileSystem files, Path folder, Configuration hadoop) {
    this.files = files;
    this.folder = folder;
    drafts =
        new Drafts(new Path(folder, "_temporary").toUri(), new SerializableConfiguration(hadoop));
  }

  static SolutionFolder create(String location, Configuration hadoop) throws IOException {
    Path given;
    try {
      given = new Path(location);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--output: '" + location + "' is not the name of a folder");
    }
    FileSystem files = given.getFileSystem(hadoop);
    Path folder = files.makeQualified(given);
    if (files.exists(folder)) {
      throw new UsageException("--output: " + location + " exists already; name a new folder");
    }
    if (!files.mkdirs(folder)) {
      throw new IOException("cannot make " + location);
    }
    return new SolutionFolder(files, folder, hadoop);
  }

  Drafts drafts() {
    return drafts;
  }

  void accept(String draft) throws IOException {
    Path name = new Path(folder, String.format(Locale.ROOT, "part-%05d", accepted++));
    Path source = drafts.path(draft);
    if (!files.exists(source) || !files.rename(source, name)) {
      throw new IOException("cannot move " + source + "; do all machines share that folder?");
    }
  }

  void finish() throws IOException {
    files.delete(new Path(drafts.folder()), true);
    files.create(new Path(folder, "_SUCCESS")).close();
    finished = true;
  }

  @Override
  public void close() throws IOException {
    if (!finished) {
      files.delete(folder, true);
    }
  }
}
