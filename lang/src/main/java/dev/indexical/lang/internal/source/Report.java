package dev.indexical.lang.internal.source;

import java.util.ArrayList;
import java.util.List;

/** Gathers errors, one a place, in the order in which they stand in each file. */
public final class Report {
  /** Later errors tend to follow from earlier ones, and nobody reads that far. */
  private static final int MAX_ERRORS = 20;

  private final List<Diagnostic> errors = new ArrayList<>();

  public void add(Diagnostic error) {
    int at = errors.size();
    while (at > 0 && compare(errors.get(at - 1), error) > 0) {
      at--;
    }
    if (at > 0 && compare(errors.get(at - 1), error) == 0) {
      return;
    }
    errors.add(at, error);
    if (errors.size() > MAX_ERRORS) {
      errors.remove(MAX_ERRORS);
    }
  }

  public void add(CompileException failure) {
    for (Diagnostic error : failure.diagnostics()) {
      add(error);
    }
  }

  public boolean isFull() {
    return errors.size() == MAX_ERRORS;
  }

  public List<Diagnostic> errors() {
    return List.copyOf(errors);
  }

  public void throwIfAny() {
    if (!errors.isEmpty()) {
      throw new CompileException(errors);
    }
  }

  /** Errors of different files stay in the order in which they came. */
  private static int compare(Diagnostic earlier, Diagnostic later) {
    Span first = earlier.span();
    Span second = later.span();
    if (first == null || second == null || !earlier.file().equals(later.file())) {
      return -1;
    }
    return Integer.compare(first.start(), second.start());
  }
}
