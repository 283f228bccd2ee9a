package app;

import dev.dovetail.Compose;
import dev.dovetail.Operation;
import dev.dovetail.Signature;
import dev.dovetail.runtime.Merge;
import java.lang.module.ModuleDescriptor;
import java.util.List;

public final class Main {
  @Signature
  interface Num<E> {
    E lit(int value);

    E sum(List<E> terms);
  }

  interface Eval {
    int eval();
  }

  interface Count {
    int count();
  }

  interface Exp extends Eval, Count {}

  @Operation(of = Eval.class, over = Num.class)
  static class EvalNum {
    int lit(int value) {
      return value;
    }

    int sum(List<Eval> terms) {
      return terms.stream().mapToInt(Eval::eval).sum();
    }
  }

  @Operation(of = Count.class, over = Num.class)
  static class CountNum {
    int lit(int value) {
      return 1;
    }

    int sum(List<Count> terms) {
      return 1 + terms.stream().mapToInt(Count::count).sum();
    }
  }

  @Compose({EvalNum.class, CountNum.class})
  interface Lang extends Num<Exp> {}

  private Main() {}

  public static void main(String[] args) {
    Lang lang = new ComposedMain_Lang();
    Exp sum = lang.sum(List.of(lang.lit(2), lang.lit(5)));
    System.out.println(sum.eval() + " from " + sum.count() + " nodes");

    Exp merged = Merge.of(Eval.class, sum).and(Count.class, () -> 1).as(Exp.class);
    System.out.println(merged.eval() + " from " + merged.count() + " node");

    ModuleDescriptor runtime = Merge.class.getModule().getDescriptor();
    System.out.println(runtime.name() + " exports " + runtime.exports().stream().sorted().toList());
    System.out.println(
        runtime.requires().stream().map(ModuleDescriptor.Requires::name).sorted().toList());
    System.out.println(
        "foreign packages: "
            + runtime.packages().stream().filter(p -> !p.startsWith(runtime.name())).toList());
  }
}
