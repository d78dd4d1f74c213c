package dev.indexical.compiler.internal.analysis;

import dev.indexical.Event;
import dev.indexical.lang.internal.tree.Expr;
import org.jspecify.annotations.Nullable;

/**
 * One read of a domain.
 *
 * @param root the variable, or the array around it, that can be named when subscribing
 * @param events a mask of the events that may change the term; as for a positive factor, if any
 * @param factor a constant whose sign decides which bound is read
 * @param guide a variable less a constant, which takes the index of every element whose read
 *     matters
 */
public record Access(
    Expr root,
    Expr variable,
    int events,
    Expr term,
    @Nullable Expr factor,
    @Nullable Expr guide,
    @Nullable OneValue only) {
  /** A read that only asks whether a constant has left the domain, or is all that remains. */
  public record OneValue(Expr value, boolean leaves) {}

  /** A read of every variable of a root. */
  public static Access of(Expr root, int events, @Nullable OneValue only) {
    return new Access(root, root, events, root, null, null, only);
  }

  public static final int FIX = 1;
  public static final int LBC = 2;
  public static final int UBC = 4;
  public static final int DMC = 8;

  /** The events for either sign of the factor. */
  public int possibleEvents() {
    return factor == null ? events : LBC | UBC;
  }

  /** Whether the root is the variable itself. */
  public boolean isScalar() {
    return !root.type().isArray();
  }

  /** The least event of the runtime that covers a mask. */
  public static Event covering(int events) {
    if ((events & DMC) != 0) {
      return Event.DMC;
    }
    return switch (events) {
      case FIX -> Event.FIX;
      case LBC -> Event.LBC;
      case UBC -> Event.UBC;
      default -> Event.BC;
    };
  }
}
