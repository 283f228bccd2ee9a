package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.TestCompiler;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated source depends on the program alone. */
class DeterminismTest {
  /** Names whose case changes differently in Turkish, and one outside ASCII. */
  private static final String SOURCE =
      """
      import dev.dovetail.*;
      @Signature interface Items<I> { I item(int größe); I in(I inner, java.util.List<I> more); }
      interface Id { int id(); }
      @Operation(of = Id.class, over = Items.class)
      class Identify { int item(int größe) { return größe; } @Otherwise int other() { return 0; } }
      @Trait abstract class Index { abstract int id(); int größe() { return id(); } }
      @Trait class Initial { int id() { return 1; } }
      @Compose({Identify.class, Index.class, Initial.class}) interface Inventory extends Items<Id> { int größe(); }
      """;

  private static Map<String, String> generate(CompileJob job, String source) {
    Map<String, String> generated =
        job.source("Main.java", source).compile().assertClean().generatedSources();
    assertThat(generated).containsKey("ComposedInventory.java");
    return generated;
  }

  private static Map<String, String> usual() {
    return generate(TestCompiler.JAVAC.job(), SOURCE);
  }

  @ParameterizedTest
  @EnumSource
  void isTheSameInEveryRunAndOnBothCompilers(TestCompiler compiler) {
    assertThat(generate(compiler.job(), SOURCE)).isEqualTo(usual());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG", "th-TH-u-nu-thai"})
  void isTheSameInOtherLocalesAndTimeZones(String tag) {
    Map<String, String> expected = usual();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(usual()).isEqualTo(expected);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @ParameterizedTest
  @EnumSource
  void isTheSameForCrlfSourcesInOtherEncodings(TestCompiler compiler) {
    for (String encoding : List.of("ISO-8859-1", "IBM850", "UTF-8")) {
      assertThat(
              generate(
                  compiler.job().encoding(Charset.forName(encoding)), SOURCE.replace("\n", "\r\n")))
          .isEqualTo(usual());
    }
  }
}
