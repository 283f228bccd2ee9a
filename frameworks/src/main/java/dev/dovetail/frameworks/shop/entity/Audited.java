package dev.dovetail.frameworks.shop.entity;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dovetail.Stored;
import dev.dovetail.Trait;
import jakarta.persistence.Column;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreUpdate;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When a row was made, and when it last changed. */
@Trait
@MappedSuperclass
public interface Audited {
  @Stored
  @Column(updatable = false)
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  @Nullable Instant getCreatedAt();

  void setCreatedAt(@Nullable Instant time);

  @Stored
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  @Nullable Instant getUpdatedAt();

  void setUpdatedAt(@Nullable Instant time);

  @PrePersist
  @PreUpdate
  default void stamp() {
    setUpdatedAt(Instant.now());
    if (getCreatedAt() == null) {
      setCreatedAt(getUpdatedAt());
    }
  }
}
