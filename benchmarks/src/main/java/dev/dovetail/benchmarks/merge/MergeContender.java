package dev.dovetail.benchmarks.merge;

import dev.dovetail.runtime.Merge;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;

/** The ways to make one object of two. */
public enum MergeContender {
  MERGE,
  GENERATED_CLASS,
  PROXY;

  Tally merge(Counter counter, Sum sum) {
    return switch (this) {
      case MERGE -> Merge.of(Counter.class, counter).and(Sum.class, sum).as(Tally.class);
      case GENERATED_CLASS -> new ComposedGeneratedTally(counter, sum);
      case PROXY -> proxy(counter, sum);
    };
  }

  private static Tally proxy(Counter counter, Sum sum) {
    return (Tally)
        Proxy.newProxyInstance(
            Tally.class.getClassLoader(),
            new Class<?>[] {Tally.class},
            (proxy, method, arguments) -> {
              Object part = method.getDeclaringClass() == Counter.class ? counter : sum;
              try {
                return method.invoke(part, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
