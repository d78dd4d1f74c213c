package dev.indexical.compiler.internal.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Optimises a method's jumps: fills the gaps, and drops what is never reached or leads nowhere. */
public final class Tidier {
  private Tidier() {}

  public static List<Instruction> tidy(List<Instruction> instructions) {
    List<Instruction> flat = new ArrayList<>();
    flatten(instructions, flat);
    return withoutNeedlessJumps(reachable(flat));
  }

  private static void flatten(List<Instruction> instructions, List<Instruction> flat) {
    for (Instruction instruction : instructions) {
      if (instruction instanceof Instruction.Gap gap) {
        flatten(gap.instructions(), flat);
      } else {
        flat.add(instruction);
      }
    }
  }

  /** Sites stay, since one in dead code may govern live code after it. */
  private static List<Instruction> reachable(List<Instruction> code) {
    IdentityHashMap<Label, Integer> places = new IdentityHashMap<>();
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i) instanceof Instruction.Mark mark) {
        places.put(mark.label(), i);
      }
    }
    boolean[] reached = new boolean[code.size()];
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      for (int i = pending.pop(); i < reached.length && !reached[i]; i++) {
        reached[i] = true;
        Label target = targetOf(code.get(i));
        if (target != null) {
          pending.push(Objects.requireNonNull(places.get(target)));
        }
        if (code.get(i) instanceof Instruction.Jump
            || code.get(i) instanceof Instruction.Return
            || code.get(i) instanceof Instruction.Throw) {
          break;
        }
      }
    }
    List<Instruction> live = new ArrayList<>();
    for (int i = 0; i < reached.length; i++) {
      Instruction instruction = code.get(i);
      if (reached[i] || instruction instanceof Instruction.Site) {
        live.add(instruction);
      }
    }
    return live;
  }

  private static @Nullable Label targetOf(Instruction instruction) {
    if (instruction instanceof Instruction.Jump jump) {
      return jump.target();
    }
    if (instruction instanceof Instruction.Branch branch) {
      return branch.target();
    }
    return instruction instanceof Instruction.Site site ? site.recovery() : null;
  }

  private static List<Instruction> withoutNeedlessJumps(List<Instruction> code) {
    List<Instruction> kept = new ArrayList<>();
    int i = 0;
    while (i < code.size()) {
      Instruction instruction = code.get(i++);
      if (instruction instanceof Instruction.Branch branch
          && i < code.size()
          && code.get(i) instanceof Instruction.Jump over
          && fallsInto(code, i + 1, branch.target())) {
        kept.add(
            new Instruction.Branch(
                branch.left(), branch.comparison().negated(), branch.right(), over.target()));
        i++;
      } else if (!(instruction instanceof Instruction.Jump jump
          && fallsInto(code, i, jump.target()))) {
        kept.add(instruction);
      }
    }
    return kept;
  }

  private static boolean fallsInto(List<Instruction> code, int from, Label label) {
    for (int i = from; i < code.size(); i++) {
      if (code.get(i) instanceof Instruction.Mark mark) {
        if (mark.label() == label) {
          return true;
        }
      } else if (!(code.get(i) instanceof Instruction.Site)) {
        return false;
      }
    }
    return false;
  }
}
