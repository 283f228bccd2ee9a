package dev.dovetail.examples.lox.classes;

import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.functions.Callee;
import dev.dovetail.examples.lox.functions.Closure;
import java.util.List;

/** A function whose first parameter is the receiver. */
record Method(Closure function, boolean isInitializer) {
  static final String RECEIVER = "this";
  static final String INITIALIZER = "init";

  Object callOn(Object receiver, List<? extends Evaluate> arguments, Frame caller, int line) {
    Object result = function.callOn(receiver, arguments, caller, line);
    return isInitializer ? receiver : result;
  }

  Callee bind(Object receiver) {
    return new Callee() {
      @Override
      public Object call(List<? extends Evaluate> arguments, Frame caller, int line) {
        return callOn(receiver, arguments, caller, line);
      }

      @Override
      public String toString() {
        return function.toString();
      }
    };
  }
}
