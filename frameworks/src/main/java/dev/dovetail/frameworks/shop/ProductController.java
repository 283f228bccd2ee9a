package dev.dovetail.frameworks.shop;

import dev.dovetail.Compose;
import dev.dovetail.frameworks.shop.route.DeleteRoutes;
import dev.dovetail.frameworks.shop.route.ReadRoutes;
import dev.dovetail.frameworks.shop.route.Resource;
import dev.dovetail.frameworks.shop.route.Rows;
import dev.dovetail.frameworks.shop.route.WriteRoutes;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/products")
@Compose({ReadRoutes.class, WriteRoutes.class, DeleteRoutes.class})
class ProductController extends ComposedProductController implements Resource<Product> {
  private final Products products;

  ProductController(Products products) {
    this.products = products;
  }

  @Override
  public Rows<Product> rows() {
    return products;
  }
}
