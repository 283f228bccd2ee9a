package dev.dovetail.examples.language.free;

import dev.dovetail.Operation;
import dev.dovetail.Otherwise;
import dev.dovetail.Self;
import dev.dovetail.examples.language.core.Type;
import dev.dovetail.examples.language.functions.Functions;
import dev.dovetail.examples.language.let.Let;
import dev.dovetail.examples.language.variables.Variables;
import dev.dovetail.runtime.TreeNode;
import java.util.Set;
import java.util.TreeSet;

/** An analysis: it has cases for what uses or binds a name, and looks through everything else. */
@Operation(
    of = FreeVariables.class,
    over = {Variables.class, Let.class, Functions.class})
public class FindFreeVariables {
  public Set<String> variable(String name) {
    return new TreeSet<>(Set.of(name));
  }

  public Set<String> let(String name, FreeVariables value, FreeVariables body) {
    Set<String> names = without(name, body);
    names.addAll(value.freeVariables());
    return names;
  }

  public Set<String> function(String parameter, Type type, FreeVariables body) {
    return without(parameter, body);
  }

  @Otherwise(open = true)
  public Set<String> inChildren(@Self TreeNode<?> node) {
    Set<String> names = new TreeSet<>();
    node.children(FreeVariables.class).forEach(child -> names.addAll(child.freeVariables()));
    return names;
  }

  private static Set<String> without(String bound, FreeVariables body) {
    Set<String> names = body.freeVariables();
    names.remove(bound);
    return names;
  }
}
