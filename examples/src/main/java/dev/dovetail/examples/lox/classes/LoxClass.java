package dev.dovetail.examples.lox.classes;

import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.functions.Callee;
import dev.dovetail.examples.lox.functions.Closure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class. Calling it makes an instance. */
public final class LoxClass extends Callee {
  private final String name;
  private final Map<String, Method> methods;
  private final @Nullable Method initializer;
  private final Map<String, Member> members = new HashMap<>();
  private int fieldCount;

  private LoxClass(Name name, Map<String, Method> inherited, List<Evaluate> own, Frame frame) {
    this.name = name.text();
    this.methods = new HashMap<>(inherited);
    for (Evaluate method : own) {
      Closure function = (Closure) method.evaluate(frame);
      methods.put(
          function.name(), new Method(function, function.name().equals(Method.INITIALIZER)));
    }
    this.initializer = methods.get(Method.INITIALIZER);
  }

  static LoxClass of(Name name, List<Evaluate> methods, Frame frame) {
    return new LoxClass(name, Map.of(), methods, frame);
  }

  /** A new class that has this one's methods, except where it has its own. */
  public LoxClass extend(Name name, List<Evaluate> own, Frame frame) {
    return new LoxClass(name, methods, own, frame);
  }

  Member member(String property) {
    return members.computeIfAbsent(property, unused -> new Member(this, methods.get(property)));
  }

  int fieldCount() {
    return fieldCount;
  }

  int addField() {
    return fieldCount++;
  }

  @Override
  public Object call(List<? extends Evaluate> arguments, Frame caller, int line) {
    if (initializer != null) {
      return initializer.callOn(new Instance(this), arguments, caller, line);
    }
    checkArity(0, arguments, caller, line);
    return new Instance(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
