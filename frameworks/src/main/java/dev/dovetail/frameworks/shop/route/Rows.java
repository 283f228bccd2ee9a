package dev.dovetail.frameworks.shop.route;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.repository.NoRepositoryBean;

/** The table of an entity. Spring Data implements it. */
@NoRepositoryBean
public interface Rows<T> extends JpaRepository<T, Long> {
  List<T> findByDeletedFalseOrderById();

  Optional<T> findByIdAndDeleted(long id, boolean deleted);
}
