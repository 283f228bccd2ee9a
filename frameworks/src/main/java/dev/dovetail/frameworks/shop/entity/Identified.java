package dev.dovetail.frameworks.shop.entity;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dovetail.Stored;
import dev.dovetail.Trait;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

/** A key that the database assigns. */
@Trait
@MappedSuperclass
public interface Identified {
  @Stored
  @Id
  @GeneratedValue
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  @Nullable Long getId();

  void setId(@Nullable Long id);
}
