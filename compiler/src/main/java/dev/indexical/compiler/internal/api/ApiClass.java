package dev.indexical.compiler.internal.api;

import dev.indexical.internal.Arguments;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The typed class through which Java code uses a file: a static method for each constraint and, if
 * the file has statements, constructors that build its model. {@link ApiBytecode} and {@link
 * ApiSource} write the same class from this description.
 */
public record ApiClass(
    String file,
    String packageName,
    String simpleName,
    List<Factory> factories,
    @Nullable ModelPart model) {

  /** The private field of a model class that holds what was built. */
  static final String INSTANCE_FIELD = "built";

  /** A parameter or field under its names in the source and in Java. */
  record Slot(String name, String javaName, Class<?> type) {
    /** The type that emitted code takes it in. */
    Class<?> canonicalType() {
      return replaceBase(type, int.class, long.class);
    }
  }

  /** A static method that makes a constraint. */
  record Factory(String javaName, List<Slot> parameters, Signature constraint) {}

  /** The parameter lists of the constructors, and a public field for each top-level variable. */
  record ModelPart(String scriptClass, List<List<Slot>> constructors, List<Slot> fields) {}

  public static ApiClass of(Program program) {
    ModelPart model = program.statements().isEmpty() ? null : modelPart(program);
    JavaNames methods = JavaNames.forMethods();
    if (model != null) {
      methods.claim("model");
      methods.claim("search");
    }
    List<Factory> factories = new ArrayList<>();
    for (Definition definition : program.definitions()) {
      Signature signature = definition.signature();
      JavaNames names = JavaNames.forVariables();
      List<Slot> parameters = new ArrayList<>();
      for (Signature.Parameter parameter : signature.parameters()) {
        parameters.add(slot(names, parameter.name(), parameter.type()));
      }
      String javaName = methods.claim(signature.name());
      for (List<Slot> overload : overloads(parameters)) {
        factories.add(new Factory(javaName, overload, signature));
      }
    }
    String file = program.source().name();
    return new ApiClass(file, program.packageName(), JavaNames.ofFile(file), factories, model);
  }

  public String binaryName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }

  private static ModelPart modelPart(Program program) {
    JavaNames names = JavaNames.forVariables();
    List<Slot> all = new ArrayList<>();
    List<Slot> required = new ArrayList<>();
    List<Slot> fields = new ArrayList<>();
    for (Stmt statement : program.statements()) {
      if (statement instanceof Stmt.Param param) {
        Slot slot = slot(names, param.symbol().name(), param.symbol().type());
        all.add(slot);
        if (param.fallback() == null) {
          required.add(slot);
        }
      } else if (statement instanceof Stmt.Declare declare) {
        Symbol variable = declare.symbol();
        fields.add(slot(names, variable.name(), variable.type()));
      }
    }
    List<List<Slot>> constructors = new ArrayList<>(overloads(all));
    if (required.size() < all.size()) {
      constructors.addAll(overloads(required));
    }
    return new ModelPart(program.className(), constructors, fields);
  }

  private static Slot slot(JavaNames names, String name, Type type) {
    return new Slot(name, names.claim(name), Arguments.javaType(type.toString()));
  }

  /** The parameters as they are and, if some are arrays of long, with arrays of int instead. */
  private static List<List<Slot>> overloads(List<Slot> parameters) {
    List<Slot> narrow = new ArrayList<>();
    boolean differs = false;
    for (Slot slot : parameters) {
      Class<?> type =
          slot.type().isArray() ? replaceBase(slot.type(), long.class, int.class) : slot.type();
      narrow.add(new Slot(slot.name(), slot.javaName(), type));
      differs |= type != slot.type();
    }
    return differs ? List.of(parameters, narrow) : List.of(parameters);
  }

  private static Class<?> replaceBase(Class<?> type, Class<?> from, Class<?> to) {
    if (type.isArray()) {
      return replaceBase(type.getComponentType(), from, to).arrayType();
    }
    return type == from ? to : type;
  }
}
