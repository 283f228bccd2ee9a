package dev.dovetail.examples.lox.classes;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.functions.Callee;
import java.util.List;

/** A field hides a method of its name. */
@Operation(of = Evaluate.class, over = Members.class)
public class EvaluateMembers {
  public Object read(@Self Site site, Evaluate object, Name name, Frame frame) {
    Instance instance = Instance.of(object.evaluate(frame), name);
    Member member = site.member(instance.type(), name);
    Object field = member.fieldOf(instance);
    return field != null ? field : member.bind(instance, name);
  }

  public Object write(@Self Site site, Evaluate object, Name name, Evaluate value, Frame frame) {
    Instance instance = Instance.of(object.evaluate(frame), name);
    Object result = value.evaluate(frame);
    site.member(instance.type(), name).setField(instance, result);
    return result;
  }

  public Object invoke(
      @Self Site site,
      Evaluate object,
      Name name,
      List<? extends Evaluate> arguments,
      int line,
      Frame frame) {
    Instance instance = Instance.of(object.evaluate(frame), name);
    Member member = site.member(instance.type(), name);
    Object field = member.fieldOf(instance);
    return field != null
        ? Callee.apply(field, arguments, frame, line)
        : member.method(name).callOn(instance, arguments, frame, line);
  }
}
