package dev.dovetail.examples.language.free;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Type;
import dev.dovetail.examples.language.syntax.Syntax;
import java.util.Set;
import java.util.TreeSet;

@Operation(of = FreeVariables.class, over = Syntax.class)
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

  public Set<String> call(FreeVariables function, FreeVariables argument) {
    return union(function, argument);
  }

  public Set<String> number(long value) {
    return union();
  }

  public Set<String> add(FreeVariables left, FreeVariables right) {
    return union(left, right);
  }

  public Set<String> subtract(FreeVariables left, FreeVariables right) {
    return union(left, right);
  }

  public Set<String> multiply(FreeVariables left, FreeVariables right) {
    return union(left, right);
  }

  public Set<String> divide(FreeVariables left, FreeVariables right) {
    return union(left, right);
  }

  public Set<String> bool(boolean value) {
    return union();
  }

  public Set<String> less(FreeVariables left, FreeVariables right) {
    return union(left, right);
  }

  public Set<String> equal(FreeVariables left, FreeVariables right) {
    return union(left, right);
  }

  public Set<String> ifElse(FreeVariables condition, FreeVariables then, FreeVariables otherwise) {
    return union(condition, then, otherwise);
  }

  private static Set<String> without(String bound, FreeVariables body) {
    Set<String> names = body.freeVariables();
    names.remove(bound);
    return names;
  }

  private static Set<String> union(FreeVariables... children) {
    Set<String> names = new TreeSet<>();
    for (FreeVariables child : children) {
      names.addAll(child.freeVariables());
    }
    return names;
  }
}
