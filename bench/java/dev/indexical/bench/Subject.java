package dev.indexical.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.Model;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.runner.internal.Flag;
import dev.indexical.runner.internal.Job;
import dev.indexical.runner.internal.ModelJob;
import dev.indexical.runner.internal.RunOptions;
import dev.indexical.search.Search;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A compiled model, with the options of an {@code idx run}. */
record Subject(Job job, RunOptions options) {
  /** One for each line of standard input, which holds the arguments with tabs between them. */
  static List<Subject> readAll() throws IOException {
    List<Subject> subjects = new ArrayList<>();
    for (String line : new String(System.in.readAllBytes(), UTF_8).lines().toList()) {
      RunOptions options = new RunOptions(List.of(line.split("\t")));
      Pipeline pipeline = new Pipeline(JavaPaths.none());
      Path file = Path.of(options.operands().get(0));
      subjects.add(
          new Subject(new ModelJob(pipeline.loadModel(pipeline.check(file)), options), options));
    }
    return subjects;
  }

  Job.Posted post() {
    return job.post(new Model(options.engine()));
  }

  /** A search for as many solutions as {@code idx run} would look for. */
  Search search(Job.Posted posted) {
    boolean all = posted.optimises() || options.has(Flag.ALL);
    return posted.search().solutionLimit(all ? Long.MAX_VALUE : 1);
  }
}
