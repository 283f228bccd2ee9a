package dev.dovetail.examples.lox.classes;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.variables.Slotted;
import java.util.List;

@Operation(of = Evaluate.class, over = Classes.class)
public class EvaluateClasses {
  public Object newClass(Name name, List<Evaluate> methods, Frame frame) {
    return LoxClass.of(name, methods, frame);
  }

  public Object self(@Self Slotted node, Name keyword, Frame frame) {
    return node.slot().read(frame, keyword);
  }
}
