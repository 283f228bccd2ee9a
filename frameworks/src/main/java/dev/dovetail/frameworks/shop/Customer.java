package dev.dovetail.frameworks.shop;

import dev.dovetail.Compose;
import dev.dovetail.frameworks.shop.entity.Audited;
import dev.dovetail.frameworks.shop.entity.Identified;
import dev.dovetail.frameworks.shop.entity.SoftDeleted;
import jakarta.persistence.Entity;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;

/** Someone who buys. */
@Entity
@Compose({Identified.class, Audited.class, SoftDeleted.class})
public class Customer extends ComposedCustomer {
  private String email = "";

  @NotBlank
  @Email
  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }
}
