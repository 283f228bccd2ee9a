package dev.dovetail.frameworks;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

class JunitTest {
  @Trait
  abstract static class StartsEmpty {
    private Collection<String> subject;

    abstract Collection<String> make();

    @BeforeEach
    void start() {
      subject = make();
    }

    @Test
    @Tag("quick")
    @Tag("state")
    void isEmpty() {
      assertThat(subject).isEmpty();
    }
  }

  @Trait
  abstract static class Grows {
    abstract Collection<String> make();

    @ParameterizedTest
    @ValueSource(strings = {"a", "", "line\nbreak"})
    void adds(String element) {
      assertThat(make().add(element)).isTrue();
    }
  }

  @Compose({StartsEmpty.class, Grows.class})
  static class Sound extends ComposedJunitTest_Sound {
    @Override
    Collection<String> make() {
      return new ArrayDeque<>();
    }
  }

  @Disabled("Fails on purpose; aBrokenContractFails runs it")
  @Compose({StartsEmpty.class, Grows.class})
  static class Broken extends ComposedJunitTest_Broken {
    @Override
    Collection<String> make() {
      return new ArrayList<>(List.of("left over"));
    }
  }

  private static TestExecutionSummary run(Class<?> tests, String tags) {
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(tests))
                // Some build tools hand JUnit every class that they have compiled.
                .selectors(
                    Stream.of(tests.getSuperclass().getDeclaredClasses())
                        .map(DiscoverySelectors::selectClass)
                        .toList())
                .configurationParameter("junit.platform.discovery.issue.severity.critical", "INFO")
                .configurationParameter("junit.jupiter.conditions.deactivate", "*DisabledCondition")
                .filters(TagFilter.includeTags(tags))
                .build(),
            listener);
    return listener.getSummary();
  }

  @Test
  void theTestsOfEveryTraitRun() {
    assertThat(run(Sound.class, "any() | none()").getTestsSucceededCount()).isEqualTo(4);
  }

  @Test
  void aBrokenContractFails() {
    TestExecutionSummary summary = run(Broken.class, "any() | none()");

    assertThat(summary.getTestsFailedCount()).isEqualTo(1);
    assertThat(summary.getFailures().get(0).getTestIdentifier().getDisplayName())
        .isEqualTo("isEmpty()");
  }

  @Test
  void repeatedTagsSelectATest() {
    assertThat(run(Sound.class, "quick & state").getTestsSucceededCount()).isEqualTo(1);
  }
}
