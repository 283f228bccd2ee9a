package dev.dovetail.frameworks;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.Compose;
import dev.dovetail.Stored;
import dev.dovetail.Trait;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValidationTest {
  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();

  @Trait
  static class Profile {
    @NotBlank
    public String getName() {
      return " ";
    }

    @Pattern(regexp = "\\d+")
    @Pattern(regexp = ".{3}")
    public String getCode() {
      return "x";
    }

    public List<@NotBlank String> getTags() {
      return List.of("a", "");
    }

    public void resize(@Positive int size) {}
  }

  @Compose(Profile.class)
  static class Member extends ComposedValidationTest_Member {}

  @Compose(Profile.class)
  interface Form {
    String getName();

    String getCode();

    List<String> getTags();

    void resize(@Positive int size);
  }

  @Trait
  interface Owned {
    @Stored
    @NotNull
    String getOwner();

    void setOwner(String owner);
  }

  @Compose(Owned.class)
  static class Folder extends ComposedValidationTest_Folder {}

  private static List<String> paths(Set<ConstraintViolation<Object>> violations) {
    return violations.stream().map(violation -> violation.getPropertyPath().toString()).toList();
  }

  private static List<Object> bothForms() {
    return List.of(new Member(), new ComposedValidationTest_Form());
  }

  @Test
  void eachConstraintOfAGetterFiresOnce() {
    for (Object bean : bothForms()) {
      assertThat(paths(VALIDATOR.validate(bean)))
          .containsExactly("name", "code", "code", "tags[1].<list element>");
    }
  }

  @Test
  void aParametersConstraintFiresOnce() throws Exception {
    for (Object bean : bothForms()) {
      var resize = bean.getClass().getMethod("resize", int.class);

      assertThat(
              paths(VALIDATOR.forExecutables().validateParameters(bean, resize, new Object[] {0})))
          .containsExactly("resize.size");
    }
  }

  @Test
  void aStoredValuesConstraintFiresOnce() {
    assertThat(paths(VALIDATOR.validate(new Folder()))).containsExactly("owner");
  }
}
