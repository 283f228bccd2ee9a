package dev.dovetail.frameworks.shop.entity;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.dovetail.Stored;
import dev.dovetail.Trait;
import jakarta.persistence.MappedSuperclass;

/** A row that is hidden when it is deleted, so that it can be restored. */
@Trait
@MappedSuperclass
public interface SoftDeleted {
  @Stored
  @JsonIgnore
  boolean isDeleted();

  void setDeleted(boolean deleted);
}
