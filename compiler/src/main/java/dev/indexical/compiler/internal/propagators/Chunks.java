package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Splits long blocks, since HotSpot compiles no method over 8,000 bytes and holds none over 64K.
 */
public final class Chunks {
  /** In nodes of the tree, each of which takes up to some twenty bytes. */
  private static final int LARGEST = 400;

  private Chunks() {}

  public static boolean isLarge(List<Stmt> block) {
    return block.size() > 1 && Walk.size(block) > LARGEST;
  }

  /** The block as consecutive parts, none large unless it is one statement. */
  public static List<List<Stmt>> of(List<Stmt> block) {
    List<List<Stmt>> parts = new ArrayList<>();
    int start = 0;
    int size = 0;
    for (int i = 0; i < block.size(); i++) {
      int next = Walk.size(List.of(block.get(i)));
      if (size + next > LARGEST && i > start) {
        parts.add(block.subList(start, i));
        start = i;
        size = 0;
      }
      size += next;
    }
    parts.add(block.subList(start, block.size()));
    return parts;
  }

  /** Emits the body of a method, and after it the exit that a failure takes. */
  public static void failingWith(Frame frame, Value result, Consumer<Frame> body) {
    Label failure = new Label();
    frame.failTo(failure);
    body.accept(frame);
    frame.code.mark(failure);
    frame.code.exit(result);
  }
}
