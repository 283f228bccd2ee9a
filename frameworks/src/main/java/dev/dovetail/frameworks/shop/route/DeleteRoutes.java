package dev.dovetail.frameworks.shop.route;

import dev.dovetail.Trait;
import dev.dovetail.frameworks.shop.entity.SoftDeleted;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Hides rows, and brings them back. */
@Trait
public abstract class DeleteRoutes<T extends SoftDeleted> implements Resource<T> {
  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Transactional
  public void delete(@PathVariable long id) {
    find(id, /* deleted= */ false).setDeleted(true);
  }

  @PostMapping("/{id}/restore")
  @Transactional
  public T restore(@PathVariable long id) {
    T row = find(id, /* deleted= */ true);
    row.setDeleted(false);
    return row;
  }
}
