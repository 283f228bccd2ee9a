package dev.dovetail.runtime.internal.link;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;

import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.runtime.internal.reflect.Types;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes a derived body as one method, or as several where a dispatch is large. */
final class BodyWriter {
  /** HotSpot compiles no method over 8,000 bytes, long before the JVM refuses one. */
  private static final int BYTES_BEFORE_SPLIT = 4_000;

  private final Linker linker;
  private final Method goal;
  private final Emitter code;

  BodyWriter(Linker linker, Method goal, Emitter code) {
    this.linker = linker;
    this.goal = goal;
    this.code = code;
  }

  void writeMethod(Body body) {
    write(body);
    code.asm().endMethod();
  }

  /** Every path through the written code returns or throws. */
  private void write(Body body) {
    if (body instanceof Body.Dispatch dispatch) {
      dispatch(dispatch);
    } else if (body instanceof Body.Invoke invoke) {
      invoke(invoke);
    } else {
      Type implemented = Type.getType(code.owner().host().implemented());
      MethodType declared = Emitter.typeOf(Types.loaded(goal.origin()));
      code.returnValue(code.passOn(implemented, true, goal.name(), declared));
    }
  }

  private void dispatch(Body.Dispatch dispatch) {
    int position = dispatch.parameter();
    Emitter.Operand argument = () -> code.argument(position);
    List<Body.Branch> branches = dispatch.branches();
    for (int i = 0; i < branches.size(); i++) {
      if (code.bytesWritten() > BYTES_BEFORE_SPLIT) {
        continueElsewhere(new Body.Dispatch(position, branches.subList(i, branches.size())));
        return;
      }
      Label next = new Label();
      code.instanceOf(argument, Types.erase(branches.get(i).type()));
      code.asm().ifZCmp(GeneratorAdapter.EQ, next);
      write(branches.get(i).body());
      code.asm().mark(next);
    }
    String parameter = goal.parameters().get(position).name();
    code.callStatic(
        linker.support().checks(),
        "unmatched",
        List.of(argument, code.text(parameter), code.text(goal.head())));
    code.asm().throwException();
  }

  private void continueElsewhere(Body rest) {
    ClassBuilder owner = code.owner();
    String helper = owner.helperName(goal.name());
    code.returnValue(code.passOn(owner.type(), false, helper, code.type()));
    new BodyWriter(linker, goal, owner.method(ACC_PRIVATE, helper, code.type())).writeMethod(rest);
  }

  private void invoke(Body.Invoke invoke) {
    List<Emitter.Operand> results = new ArrayList<>();
    ValueWriter values = new ValueWriter(linker, goal, code, results);
    if (invoke.forwards()) {
      code.returnValue(values.call(invoke.calls().get(0)));
      return;
    }
    invoke.calls().forEach(call -> results.add(code.store(values.call(call))));
    if (linker.derivedClasses().mayYieldNull(goal, invoke)) {
      returnNullIfAllAre(results);
    }
    for (int i = 0; i < results.size(); i++) {
      Call call = invoke.calls().get(i);
      if (!(call.method().result() instanceof Primitive)) {
        code.callStatic(
            linker.support().checks(),
            "present",
            List.of(
                results.get(i), code.text(call.part().name()), code.text(call.method().head())));
      }
    }
    code.returnValue(values.push(invoke.result()));
  }

  private void returnNullIfAllAre(List<Emitter.Operand> results) {
    Label someResult = new Label();
    for (Emitter.Operand result : results) {
      result.push();
      code.asm().ifNonNull(someResult);
    }
    code.asm().visitInsn(ACONST_NULL);
    code.asm().returnValue();
    code.asm().mark(someResult);
  }
}
