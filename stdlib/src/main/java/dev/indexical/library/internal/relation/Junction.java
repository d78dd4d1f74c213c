package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;
import dev.indexical.library.internal.Literals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** All of two or more conditions hold, or at least one. */
final class Junction extends Condition {
  private final boolean all;
  private final Condition[] members;

  private Junction(boolean all, Condition[] members) {
    this.all = all;
    this.members = members;
  }

  static Condition all(Condition... members) {
    return of(true, members);
  }

  static Condition any(Condition... members) {
    return of(false, members);
  }

  static Condition of(boolean all, Condition[] members) {
    List<Condition> open = new ArrayList<>(members.length);
    for (Condition member : members) {
      if (member instanceof Decided decided) {
        if (decided.holds != all) {
          return decided;
        }
      } else if (member instanceof Junction inner && inner.all == all) {
        Collections.addAll(open, inner.members);
      } else {
        open.add(member);
      }
    }
    if (open.size() <= 1) {
      return open.isEmpty() ? Decided.of(all) : open.get(0);
    }
    return new Junction(all, open.toArray(new Condition[0]));
  }

  @Override
  Condition negated() {
    Condition[] opposites = new Condition[members.length];
    for (int i = 0; i < members.length; i++) {
      opposites[i] = members[i].negated();
    }
    return new Junction(!all, opposites);
  }

  @Override
  void post(Poster poster) {
    if (all) {
      for (Condition member : members) {
        member.post(poster);
      }
    } else if (members.length == 2) {
      postEither(poster, members[0], members[1]);
    } else {
      IntVar[] b = new IntVar[members.length];
      int positive = Literal.arrange(Literal.of(members, poster), b);
      poster.post(Literals.enoughLiterals(b, positive, 1));
    }
  }

  /** Two alternatives need one hidden Boolean at most. */
  private static void postEither(Poster poster, Condition first, Condition second) {
    if (excludesOneValue(first) && excludesOneValue(second)) {
      poster.post(
          Literals.notBoth(variable(first), excluded(first), variable(second), excluded(second)));
    } else if (second instanceof Literal) {
      postUnless(poster, second, first);
    } else {
      postUnless(poster, first, second);
    }
  }

  private static void postUnless(Poster poster, Condition escape, Condition rest) {
    Literal guard = escape.negated().literal(poster);
    if (guard.value == 1) {
      rest.postIf(poster, guard.x);
    } else {
      postEither(poster, guard.negated(), rest.literal(poster));
    }
  }

  private static boolean excludesOneValue(Condition condition) {
    return condition instanceof Literal
        || (condition instanceof Range range && range.excludesOneValue());
  }

  private static IntVar variable(Condition exclusion) {
    return exclusion instanceof Literal literal ? literal.x : ((Range) exclusion).x;
  }

  private static long excluded(Condition exclusion) {
    return exclusion instanceof Literal literal ? 1L - literal.value : ((Range) exclusion).from;
  }

  @Override
  void postIff(Poster poster, IntVar r) {
    Literal[] literals = Literal.of(members, poster);
    // Either form of gate serves for both connectives, by De Morgan's laws.
    boolean pair = literals.length == 2;
    if (all != pair) {
      for (int i = 0; i < literals.length; i++) {
        literals[i] = literals[i].negated();
      }
    }
    int output = all == pair ? 1 : 0;
    if (pair) {
      Literal first = literals[0];
      Literal second = literals[1];
      poster.post(Literals.bothIff(first.x, first.value, second.x, second.value, r, output));
    } else {
      IntVar[] b = new IntVar[literals.length];
      int positive = Literal.arrange(literals, b);
      poster.post(Literals.someLiteralIff(b, positive, r, output));
    }
  }

  @Override
  void postIf(Poster poster, IntVar b) {
    if (all) {
      for (Condition member : members) {
        member.postIf(poster, b);
      }
    } else {
      Condition[] clause = Arrays.copyOf(members, members.length + 1);
      clause[members.length] = new Literal(b, 0);
      new Junction(false, clause).post(poster);
    }
  }
}
