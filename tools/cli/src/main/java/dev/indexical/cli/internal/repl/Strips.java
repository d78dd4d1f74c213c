package dev.indexical.cli.internal.repl;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.internal.Faults;
import java.util.List;
import java.util.Objects;

/** Draws domains for {@code :vars}: small ones value by value, in columns that line up. */
final class Strips {
  private static final int WIDTH = 56;
  private static final int LONGEST_LABEL = 30;

  private Strips() {}

  static void draw(List<IntVar> variables, Names names, Screen screen) {
    IntSet axis = IntSet.EMPTY;
    int labelWidth = 0;
    for (IntVar x : variables) {
      Names.Declaration declared = Objects.requireNonNull(names.declarationOf(x));
      axis = widened(axis, declared.min, declared.max);
    }
    for (IntVar x : variables) {
      axis = x.isFixed() && axis.isEmpty() ? axis : widened(axis, x.min(), x.max());
    }
    for (IntVar x : variables) {
      int length = fits(x, axis) ? names.withDomain(x).length() : 0;
      labelWidth = Math.max(labelWidth, Math.min(length, LONGEST_LABEL));
    }
    for (IntVar x : variables) {
      Faults.poll();
      String label = names.withDomain(x);
      if (!fits(x, axis)) {
        screen.line(label);
      } else if (label.length() > labelWidth) {
        screen.line(label + "\n" + " ".repeat(labelWidth + 1) + strip(x, axis, screen));
      } else {
        screen.line(label + " ".repeat(labelWidth + 1 - label.length()) + strip(x, axis, screen));
      }
    }
  }

  private static boolean fits(IntVar x, IntSet axis) {
    return axis.contains(x.min()) && axis.contains(x.max());
  }

  /** An axis that covers more values too, unless that would be too wide. */
  private static IntSet widened(IntSet axis, long min, long max) {
    IntSet wider =
        axis.isEmpty()
            ? IntSet.range(min, max)
            : IntSet.range(Math.min(min, axis.min()), Math.max(max, axis.max()));
    return (wider.max() - wider.min() + 1) * cellWidth(wider) <= WIDTH ? wider : axis;
  }

  private static int cellWidth(IntSet axis) {
    return 1 + Math.max(Long.toString(axis.min()).length(), Long.toString(axis.max()).length());
  }

  private static String strip(IntVar x, IntSet axis, Screen screen) {
    StringBuilder strip = new StringBuilder();
    for (long value = axis.min(); value <= axis.max(); value++) {
      String cell = x.contains(value) ? Long.toString(value) : ".";
      strip.append(" ".repeat(cellWidth(axis) - cell.length()));
      strip.append(x.contains(value) ? screen.present(cell) : screen.faint(cell));
    }
    return strip.toString();
  }
}
