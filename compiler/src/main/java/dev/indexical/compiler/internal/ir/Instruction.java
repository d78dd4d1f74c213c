package dev.indexical.compiler.internal.ir;

import dev.indexical.lang.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a method in the IR. */
public sealed interface Instruction {
  /** The place is a local, a field or an element. */
  record Assign(Value place, Value value) implements Instruction {}

  record Evaluate(Value value) implements Instruction {}

  record Mark(Label label) implements Instruction {}

  record Jump(Label target) implements Instruction {}

  record Branch(Value left, Comparison comparison, Value right, Label target)
      implements Instruction {}

  record Return(@Nullable Value value) implements Instruction {}

  record Throw(Value exception) implements Instruction {}

  /** Instructions that are filled in after those that follow them. */
  record Gap(List<Instruction> instructions) implements Instruction {}

  /**
   * The statement that the instructions from here to the next site come from. They get its line,
   * and their exceptions become errors at its place; or go on at {@code recovery}, if there is one.
   *
   * @param posts whether it posts, and so takes the blame for faults within the library
   */
  record Site(Span span, boolean posts, @Nullable Label recovery) implements Instruction {}
}
