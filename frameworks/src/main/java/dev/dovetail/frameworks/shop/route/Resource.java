package dev.dovetail.frameworks.shop.route;

import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** What the routes need of a controller. Its type argument becomes theirs. */
public interface Resource<T> {
  Rows<T> rows();

  /** The row with that id, or else status 404. */
  default T find(long id, boolean deleted) {
    return rows()
        .findByIdAndDeleted(id, deleted)
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
  }
}
