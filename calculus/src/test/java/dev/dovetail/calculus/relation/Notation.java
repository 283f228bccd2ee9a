package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.BOT;
import static dev.dovetail.calculus.relation.Type.Extreme.TOP;
import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.host.Atom;
import dev.dovetail.calculus.host.Tokens;
import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Or;
import java.util.List;

/** Reads and writes types in the grammar that heads the vector files. */
final class Notation {
  private Notation() {}

  static Type base(String name) {
    return new Base(new Atom(name).type());
  }

  static Type and(Type left, Type right) {
    return new And(List.of(left, right));
  }

  static Type parse(String text) {
    Tokens tokens = new Tokens(text);
    Type type = arrow(tokens);
    tokens.expectEnd();
    return type;
  }

  static String spell(Type type) {
    if (type instanceof And and) {
      return and.operands().stream().map(Notation::spell).collect(joining(" & ", "(", ")"));
    } else if (type instanceof Or or) {
      return "(" + spell(or.left()) + " | " + spell(or.right()) + ")";
    } else if (type instanceof Arrow arrow) {
      return "(" + spell(arrow.parameters().get(0)) + " -> " + spell(arrow.result()) + ")";
    } else if (type instanceof Field field) {
      return "{" + field.label() + ": " + spell(field.type()) + "}";
    }
    return type instanceof Base base ? base.java().toString() : type == TOP ? "Top" : "Bot";
  }

  private static Type arrow(Tokens tokens) {
    Type type = intersection(tokens);
    while (tokens.skip("|")) {
      type = new Or(type, intersection(tokens));
    }
    return tokens.skip("->") ? Arrow.of(type, arrow(tokens)) : type;
  }

  private static Type intersection(Tokens tokens) {
    Type type = atom(tokens);
    while (tokens.skip("&")) {
      type = and(type, atom(tokens));
    }
    return type;
  }

  private static Type atom(Tokens tokens) {
    String token = tokens.next();
    return switch (token) {
      case "Top" -> TOP;
      case "Bot" -> BOT;
      case "Int", "Bool", "String", "Char" -> base(token);
      case "(" -> closedBy(")", tokens);
      case "{" -> {
        String label = tokens.next();
        tokens.expect(":");
        yield new Field(label, closedBy("}", tokens));
      }
      default -> throw new IllegalArgumentException("no type starts with " + token);
    };
  }

  private static Type closedBy(String bracket, Tokens tokens) {
    Type type = arrow(tokens);
    tokens.expect(bracket);
    return type;
  }
}
