package dev.indexical.compiler.internal.backend;

import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.ExternFunction;

/** The JVM descriptors of the Java code that {@code extern} declarations name. */
public interface JavaLinks {
  /** Assumes that Java code has the types which emitted code uses itself. */
  JavaLinks CANONICAL =
      new JavaLinks() {
        @Override
        public String constructorDescriptor(Definition.Extern constraint) {
          return Jvm.parameters(constraint.signature().parameters()) + "V";
        }

        @Override
        public String methodDescriptor(ExternFunction function) {
          return Jvm.parameters(function.parameters()) + Jvm.descriptor(function.result());
        }
      };

  String constructorDescriptor(Definition.Extern constraint);

  String methodDescriptor(ExternFunction function);
}
