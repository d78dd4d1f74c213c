package dev.indexical.cli;

import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.Failures;
import dev.indexical.runner.internal.Runner;
import java.io.OutputStream;
import java.util.List;

/** The {@code idx} command. */
public final class Main implements Runnable {
  private final List<String> arguments;
  private final Console console;
  private volatile int status = Failures.ERROR;

  private Main(String[] arguments, Console console) {
    this.arguments = List.of(arguments);
    this.console = console;
  }

  public static void main(String[] args) throws InterruptedException {
    System.exit(new Main(args, Console.ofProcess()).execute());
  }

  /** Runs a command inside this process, and returns its exit status. */
  public static int run(OutputStream out, OutputStream err, String... arguments) {
    try {
      return new Main(arguments, new Console(out, err)).execute();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Failures.ERROR;
    }
  }

  /** Runs the command on a thread whose stack holds the deepest source that the limits allow. */
  private int execute() throws InterruptedException {
    Thread thread = new Thread(null, this, "idx", Runner.STACK_BYTES);
    thread.start();
    try {
      thread.join();
    } finally {
      thread.interrupt();
    }
    return status;
  }

  @Override
  public void run() {
    try {
      int result = dispatch();
      console.flush();
      status = result;
    } catch (RuntimeException | Error e) {
      status = Failures.report(e, console);
    }
  }

  /** Loading picocli takes longer than solving a small model, so the commonest calls go past it. */
  private int dispatch() {
    if (!arguments.isEmpty() && arguments.get(0).equals(RunCommand.NAME)) {
      return RunCommand.run(arguments.subList(1, arguments.size()), console);
    }
    CompileCommand compile = CompileCommand.ofPlainCall(arguments);
    if (compile != null) {
      return compile.call();
    }
    ReplCommand repl = ReplCommand.ofPlainCall(arguments, console);
    return repl != null ? repl.call() : IdxCommand.execute(arguments, console);
  }
}
