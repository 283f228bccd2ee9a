package dev.dovetail.frameworks;

import static com.google.common.truth.Truth.assertThat;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import org.junit.jupiter.api.Test;

class MockitoTest {
  @Trait
  static class Counter {
    private int count;

    public int next() {
      return ++count;
    }
  }

  @Trait
  abstract static class Ids {
    public abstract int next();

    public String newId() {
      return "id-" + next();
    }
  }

  @Trait
  interface Tickets {
    int next();

    default String newTicket() {
      return "ticket-" + next();
    }
  }

  @Compose({Counter.class, Ids.class, Tickets.class})
  static class Desk extends ComposedMockitoTest_Desk {}

  @Compose({Counter.class, Ids.class})
  interface Source {
    String newId();
  }

  private static String ids(Desk desk, Source source) {
    return desk.newId() + source.newId();
  }

  @Test
  void bothFormsAreMocked() {
    Desk desk = mock(Desk.class);
    Source source = mock(ComposedMockitoTest_Source.class);
    when(desk.newId()).thenReturn("a");
    when(source.newId()).thenReturn("b");

    assertThat(ids(desk, source)).isEqualTo("ab");
  }

  @Test
  void aSpyThatCopiesAnObjectMissesTheCallsOfClassTraits() {
    Desk desk = spy(new Desk());
    doReturn(7).when(desk).next();

    assertThat(desk.newId()).isEqualTo("id-1");
    assertThat(desk.newTicket()).isEqualTo("ticket-7");
  }

  @Test
  void aSpyThatRunsTheConstructorSeesCallsBetweenTraits() {
    Desk desk = spy(Desk.class);
    doReturn(7).when(desk).next();

    assertThat(desk.newId()).isEqualTo("id-7");
    verify(desk).next();
  }
}
