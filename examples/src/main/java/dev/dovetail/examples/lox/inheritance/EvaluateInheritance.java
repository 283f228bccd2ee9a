package dev.dovetail.examples.lox.inheritance;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.classes.LoxClass;
import dev.dovetail.examples.lox.classes.Site;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.RunError;
import dev.dovetail.examples.lox.core.Values;
import dev.dovetail.examples.lox.variables.Slotted;
import java.util.List;

@Operation(of = Evaluate.class, over = Inheritance.class)
public class EvaluateInheritance {
  public Object subclass(
      @Self Slotted node,
      Name name,
      Name parentName,
      Evaluate parent,
      List<Evaluate> methods,
      Frame frame) {
    LoxClass superclass = superclass(parent.evaluate(frame), parentName);
    node.slot().renew(frame);
    node.slot().write(frame, superclass);
    return superclass.extend(name, methods, frame);
  }

  public <N extends Slotted & Site> Object superMethod(
      @Self N node, Name keyword, Evaluate receiver, Name name, Frame frame) {
    LoxClass superclass = superclass(node.slot().read(frame, keyword), keyword);
    return node.member(superclass, name).bind(receiver.evaluate(frame), name);
  }

  private static LoxClass superclass(Object value, Name name) {
    if (value instanceof LoxClass type) {
      return type;
    }
    throw new RunError(
        name.line(), "A superclass must be a class, and this is " + Values.describe(value) + ".");
  }
}
