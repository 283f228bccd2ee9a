package dev.dovetail.calculus.merge;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import java.util.List;

/**
 * A method that a part brings to a merge.
 *
 * @param name what the merge calls it: a case's constructor, or what it was renamed to
 * @param type its type, less what was taken out of its result
 */
public record Offer(Part part, String name, Arrow type, Form form) {
  private static final String SELF = "dev.dovetail.Self";

  /** How the method is called. */
  public enum Form {
    PLAIN,
    /** Takes a constructor's arguments, then an operation's: {@code A -> {op: B -> R}}. */
    CASE,
    /** Like a case, but is not handed the constructor's arguments. */
    OTHERWISE
  }

  public static Offer of(Part part, Method method) {
    return new Offer(part, method.name(), Arrow.of(method), Form.PLAIN);
  }

  /** A case of an operation, which takes {@code children} where the constructor is called. */
  public static Offer ofCase(
      Part part,
      Method method,
      Form form,
      String constructor,
      List<JavaType> children,
      Method operation) {
    List<JavaType> own =
        method.parameterTypes().subList(method.arity() - operation.arity(), method.arity());
    Arrow whole = Arrow.of(method);
    Type node = new Field(operation.name(), whole.with(Type.bases(own), whole.result()));
    return new Offer(part, constructor, whole.with(Type.bases(children), node), form);
  }

  /** Whether a case's first parameter is the node itself. */
  public static boolean takesNode(Method method) {
    return method.arity() > 0 && method.parameters().get(0).annotations().has(SELF);
  }

  public Method method() {
    return type.source();
  }

  public int arity() {
    return type.parameters().size();
  }

  public List<JavaType> parameterTypes() {
    return Lists.map(type.parameters(), parameter -> ((Base) parameter).java());
  }

  public Field field() {
    return new Field(name, type);
  }

  public Offer named(String newName) {
    return new Offer(part, newName, type, form);
  }

  /** Whether it takes these parameter types, as overriding counts them. */
  public boolean hasParametersOf(Method other) {
    return form == Form.PLAIN
        ? Members.sameParameters(method(), other)
        : parameterTypes().equals(other.parameterTypes());
  }

  /** An object's {@code equals}, {@code hashCode} or {@code toString}: only a goal brings it in. */
  public boolean isOnRequest() {
    return part.role() == Part.Role.OBJECT
        && method().isObjectMethod()
        && name.equals(method().name());
  }

  /** Its name and parameter types in the merge, such as {@code add(Eval, Eval)}. */
  public String head() {
    return name + "(" + JavaType.spell(parameterTypes()) + ")";
  }
}
