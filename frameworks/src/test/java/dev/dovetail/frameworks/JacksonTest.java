package dev.dovetail.frameworks;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dovetail.Compose;
import dev.dovetail.Stored;
import dev.dovetail.Trait;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class JacksonTest {
  private static final JsonMapper JSON = JsonMapper.shared();

  @Trait
  static class Login {
    private String name = "ada";

    @JsonProperty("user \"$name\"")
    public String getName() {
      return name;
    }

    @JsonAlias({"login", "nick"})
    public void setName(String name) {
      this.name = name;
    }

    @JsonIgnore
    public String getPassword() {
      return "secret";
    }
  }

  @Trait
  interface Noted {
    @Stored
    @JsonInclude(JsonInclude.Include.NON_NULL)
    String getNote();

    void setNote(String note);
  }

  @Compose(Login.class)
  interface User {
    void setName(String name);

    String getName();

    String getPassword();
  }

  @Compose({Login.class, Noted.class})
  static class Account extends ComposedJacksonTest_Account {}

  @Compose
  interface Memo extends Noted {}

  @Test
  void bothFormsKeepASecret() {
    String expected = "{\"user \\\"$name\\\"\":\"ada\"}";

    assertThat(JSON.writeValueAsString(new ComposedJacksonTest_User())).isEqualTo(expected);
    assertThat(JSON.writeValueAsString(new Account())).isEqualTo(expected);
  }

  @Test
  void aClassIsReadThroughItsTraitsSetters() {
    Account account = JSON.readValue("{\"nick\": \"grace\", \"note\": \"new\"}", Account.class);

    assertThat(account.getName()).isEqualTo("grace");
    assertThat(account.getNote()).isEqualTo("new");
  }

  @Test
  void aStoredValueGoesThereAndBack() {
    String json = "{\"note\":\"call\"}";

    assertThat(JSON.writeValueAsString(JSON.readValue(json, ComposedJacksonTest_Memo.class)))
        .isEqualTo(json);
  }
}
