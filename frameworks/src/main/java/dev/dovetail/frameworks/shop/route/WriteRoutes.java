package dev.dovetail.frameworks.shop.route;

import dev.dovetail.Trait;
import jakarta.validation.Valid;
import org.springframework.beans.BeanUtils;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Adds and changes rows. */
@Trait
public abstract class WriteRoutes<T> implements Resource<T> {
  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  public T create(@Valid @RequestBody T row) {
    return rows().save(row);
  }

  @PutMapping("/{id}")
  @Transactional
  public T update(@PathVariable long id, @Valid @RequestBody T changes) {
    T row = find(id, /* deleted= */ false);
    BeanUtils.copyProperties(changes, row, "id", "createdAt", "updatedAt", "deleted");
    return row;
  }
}
