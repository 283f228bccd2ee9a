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
 * @param level its place in the stack of its name; a higher offer wins, and never clashes
 */
public record Offer(Part part, String name, Arrow type, Form form, int level) {
  /** The level of an open default, which serves only where nothing else does. */
  public static final int OPEN_DEFAULT = -1;

  /** The level of an ordinary method or case. */
  public static final int BOTTOM = 0;

  /** The level of the innermost layer. */
  public static final int FIRST_LAYER = 1;

  private static final String SUPER = "dev.dovetail.Super";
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
    return new Offer(part, method.name(), Arrow.of(method), Form.PLAIN, BOTTOM);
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
    int level = takesBelow(method) ? FIRST_LAYER : BOTTOM;
    return new Offer(part, constructor, whole.with(Type.bases(children), node), form, level);
  }

  /** Whether a case's first parameter is the node itself. */
  public static boolean takesNode(Method method) {
    return method.arity() > 0 && method.parameters().get(0).annotations().has(SELF);
  }

  /**
   * Whether a case, after any parameter for the node, takes the node as the parts below define it.
   */
  public static boolean takesBelow(Method method) {
    int position = takesNode(method) ? 1 : 0;
    return method.arity() > position && method.parameters().get(position).annotations().has(SUPER);
  }

  /** How many parameters of a case come before the constructor's. */
  public static int leadingParameters(Method method) {
    return (takesNode(method) ? 1 : 0) + (takesBelow(method) ? 1 : 0);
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
    return new Offer(part, newName, type, form, level);
  }

  public Offer at(int newLevel) {
    return new Offer(part, name, type, form, newLevel);
  }

  public boolean isLayer() {
    return level >= FIRST_LAYER;
  }

  /** Whether the two could clash: they are on one level, and so not stacked. */
  public boolean standsBeside(Offer other) {
    return level == other.level && !isLayer();
  }

  /** Equal for the offers that several operands bring from one part. */
  List<Object> identity() {
    return List.of(part, name, method().origin(), parameterTypes());
  }

  /** Whether its method is that declaration, or overrides it. */
  public boolean standsFor(Method declaration) {
    return method().origin().equals(declaration.origin())
        || method().overridden().contains(declaration.origin());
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
