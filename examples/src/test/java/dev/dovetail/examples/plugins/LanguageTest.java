package dev.dovetail.examples.plugins;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.examples.algebras.Expression;
import dev.dovetail.examples.algebras.Negation;
import dev.dovetail.examples.algebras.Print;
import dev.dovetail.runtime.Merge;
import dev.dovetail.runtime.MergeException;
import dev.dovetail.runtime.TypeRef;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class LanguageTest {
  @Test
  void theExtensionsOnTheClassPathMakeOneLanguage() {
    Language language = Language.of(ServiceLoader.load(Extension.class));

    Expression tree = language.negate(language.add(language.number(1), language.number(2)));

    assertThat(tree.print()).isEqualTo("-(1 + 2)");
    assertThat(tree.eval()).isEqualTo(-3);
  }

  @Test
  void anAbsentExtensionIsFoundBeforeAnyCall() {
    List<Extension> extensions = List.of(new ArithmeticExtension(), new NegationExtension());

    var fault = assertThrows(MergeException.class, () -> Language.of(extensions));

    assertThat(fault.code()).isEqualTo("Missing");
    assertThat(fault).hasMessageThat().contains("number(int).print()");
  }

  @Test
  void rivalExtensionsAreAConflict() {
    Negation<Print> accounting = operand -> () -> "(" + operand.print() + ")";
    Extension rival = () -> Merge.of(new TypeRef<Negation<Print>>() {}, accounting);
    List<Extension> extensions = List.of(new NegationExtension(), rival);

    var fault = assertThrows(MergeException.class, () -> Language.of(extensions));

    assertThat(fault.code()).isEqualTo("Conflict");
    assertThat(fault).hasMessageThat().contains("negate(Print).print()");
  }
}
