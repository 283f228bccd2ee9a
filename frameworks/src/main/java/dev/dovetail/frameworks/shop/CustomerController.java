package dev.dovetail.frameworks.shop;

import dev.dovetail.Compose;
import dev.dovetail.frameworks.shop.route.ReadRoutes;
import dev.dovetail.frameworks.shop.route.Resource;
import dev.dovetail.frameworks.shop.route.Rows;
import dev.dovetail.frameworks.shop.route.WriteRoutes;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Customers cannot be deleted, so this leaves out one trait. */
@RestController
@RequestMapping("/customers")
@Compose({ReadRoutes.class, WriteRoutes.class})
class CustomerController extends ComposedCustomerController implements Resource<Customer> {
  private final Customers customers;

  CustomerController(Customers customers) {
    this.customers = customers;
  }

  @Override
  public Rows<Customer> rows() {
    return customers;
  }
}
