package dev.indexical.compiler.internal.ir;

import dev.indexical.lang.internal.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One class of the IR. Classes are named by their descriptors. */
public final class ClassCode {
  private final String type;
  private final String parent;
  private final List<String> interfaces;
  private final Span origin;
  private final Map<String, String> fields = new LinkedHashMap<>();
  private final List<Code> methods = new ArrayList<>();

  public ClassCode(String type, String parent, List<String> interfaces, Span origin) {
    this.type = type;
    this.parent = parent;
    this.interfaces = interfaces;
    this.origin = origin;
  }

  public String type() {
    return type;
  }

  public String parent() {
    return parent;
  }

  public List<String> interfaces() {
    return interfaces;
  }

  /** The definition or statement that the class comes from. */
  public Span origin() {
    return origin;
  }

  /** The type of each field, by name. */
  public Map<String, String> fields() {
    return fields;
  }

  public List<Code> methods() {
    return methods;
  }

  /** Adds a field, named after {@code hint}, and returns it as read from {@code this}. */
  public Value.Field field(String hint, String fieldType) {
    String name = fields.containsKey(hint) ? hint + "$" + fields.size() : hint;
    fields.put(name, fieldType);
    return new Value.Field(new Value.Local(0, type), type, name, fieldType);
  }

  public Code method(String name, String descriptor) {
    return add(new Code(this, name, descriptor, false));
  }

  public Code staticMethod(String name, String descriptor) {
    return add(new Code(this, name, descriptor, true));
  }

  private Code add(Code method) {
    methods.add(method);
    return method;
  }
}
