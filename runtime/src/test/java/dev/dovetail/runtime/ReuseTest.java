package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.runtime.Expressions.Eval;
import dev.dovetail.runtime.Expressions.Exp;
import dev.dovetail.runtime.Expressions.Lang;
import dev.dovetail.runtime.Expressions.Num;
import dev.dovetail.runtime.Expressions.Print;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class ReuseTest {
  @Test
  void mergesOfOneShapeShareTheirClassesButNotTheirObjects() {
    Eval one = Merge.of(Eval.class, () -> 1).and(Print.class, () -> "").as(Exp.class);
    System.gc();
    Eval two = Merge.of(Eval.class, () -> 2).and(Print.class, () -> "").as(Exp.class);

    assertThat(two.getClass()).isEqualTo(one.getClass());
    assertThat(List.of(one.eval(), two.eval())).containsExactly(1, 2).inOrder();
  }

  @Test
  void aNestedResultKeepsItsClassInUse() {
    Exp first = Expressions.both().as(Lang.class).lit(1);
    System.gc();

    assertThat(Expressions.both().as(Lang.class).lit(2).getClass()).isEqualTo(first.getClass());
  }

  interface Raced extends Num<Exp> {}

  @Test
  void threadsThatRaceGetOneClass() throws Exception {
    int threads = 8;
    CyclicBarrier start = new CyclicBarrier(threads);
    Callable<Exp> task =
        () -> {
          start.await();
          Raced lang = Expressions.both().as(Raced.class);
          return lang.add(lang.lit(1), lang.lit(2));
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Set<Class<?>> classes = new HashSet<>();
    try {
      for (Future<Exp> sum : pool.invokeAll(Collections.nCopies(threads, task))) {
        assertThat(sum.get().print() + sum.get().eval()).isEqualTo("(1 + 2)3");
        classes.add(sum.get().getClass());
      }
    } finally {
      pool.shutdown();
    }
    assertThat(classes).hasSize(1);
  }
}
