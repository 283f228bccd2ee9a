package dev.dovetail.frameworks.shop.route;

import dev.dovetail.Trait;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Lists the rows, and shows one. */
@Trait
public abstract class ReadRoutes<T> implements Resource<T> {
  @GetMapping
  public List<T> list() {
    return rows().findByDeletedFalseOrderById();
  }

  @GetMapping("/{id}")
  public T show(@PathVariable long id) {
    return find(id, /* deleted= */ false);
  }
}
