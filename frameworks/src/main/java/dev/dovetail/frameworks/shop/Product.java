package dev.dovetail.frameworks.shop;

import dev.dovetail.Compose;
import dev.dovetail.frameworks.shop.entity.Audited;
import dev.dovetail.frameworks.shop.entity.Identified;
import dev.dovetail.frameworks.shop.entity.SoftDeleted;
import jakarta.persistence.Entity;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;

/** Something for sale. */
@Entity
@Compose({Identified.class, Audited.class, SoftDeleted.class})
public class Product extends ComposedProduct {
  private String name = "";
  private int cents;

  @NotBlank
  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  @PositiveOrZero
  public int getCents() {
    return cents;
  }

  public void setCents(int cents) {
    this.cents = cents;
  }
}
