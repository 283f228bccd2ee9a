package dev.dovetail.frameworks;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.Compose;
import dev.dovetail.Stored;
import dev.dovetail.Trait;
import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.PrePersist;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import java.util.List;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HibernateTest {
  private static EntityManagerFactory factory;

  @Trait
  @MappedSuperclass
  static class Keyed {
    private Long id;

    @Id
    @GeneratedValue
    public Long getId() {
      return id;
    }

    public void setId(Long id) {
      this.id = id;
    }
  }

  @Trait
  @MappedSuperclass
  static class Titled {
    private String title;

    @Column(name = "full_title")
    public String getTitle() {
      return title;
    }

    public void setTitle(String title) {
      this.title = title;
    }

    @Transient
    public int getTitleLength() {
      return title.length();
    }

    @PrePersist
    void trim() {
      title = title.strip();
    }
  }

  @Trait
  @MappedSuperclass
  interface Versioned {
    @Stored
    @Version
    int getVersion();

    void setVersion(int version);
  }

  @Trait
  @MappedSuperclass
  interface Shelved {
    @Stored
    @ManyToOne(fetch = FetchType.LAZY)
    Shelf getShelf();

    void setShelf(Shelf shelf);
  }

  @Entity(name = "Shelf")
  @Compose({Keyed.class, Titled.class})
  static class Shelf extends ComposedHibernateTest_Shelf {}

  @Entity(name = "Book")
  @Compose({Keyed.class, Titled.class, Versioned.class, Shelved.class})
  static class Book extends ComposedHibernateTest_Book {}

  /** JPA maps this entity's fields, and must not take the generated class's parts for columns. */
  @Entity(name = "Poster")
  @Compose(Titled.class)
  static class Poster extends ComposedHibernateTest_Poster {
    @Id int code;
    int width;
  }

  /** Its id is on a trait's getter, and its own state in fields. */
  @Entity(name = "Atlas")
  @Access(AccessType.FIELD)
  @Compose(Keyed.class)
  static class Atlas extends ComposedHibernateTest_Atlas {
    int maps;
  }

  @BeforeAll
  static void connect() {
    factory =
        new PersistenceConfiguration("library")
            .managedClass(Shelf.class)
            .managedClass(Book.class)
            .managedClass(Poster.class)
            .managedClass(Atlas.class)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:library;DB_CLOSE_DELAY=-1")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .createEntityManagerFactory();
  }

  @AfterAll
  static void close() {
    factory.close();
  }

  private static Book savedBook() {
    Shelf shelf = new Shelf();
    shelf.setTitle("Novels");
    Book book = new Book();
    book.setTitle(" Emma ");
    book.setShelf(shelf);
    factory.runInTransaction(manager -> List.of(shelf, book).forEach(manager::persist));
    return book;
  }

  private static List<?> select(String sql) {
    return factory.callInTransaction(manager -> manager.createNativeQuery(sql).getResultList());
  }

  private static List<?> columnsOf(String table) {
    return select(
        "select column_name from information_schema.columns where table_name = '" + table + "'");
  }

  @Test
  void theColumnsAreTheTraitsProperties() {
    assertThat(columnsOf("BOOK")).containsExactly("ID", "FULL_TITLE", "VERSION", "SHELF_ID");
  }

  @Test
  void anEntityMayMapItsOwnFields() {
    Poster poster = new Poster();
    poster.code = 7;
    poster.setTitle("Sale");
    factory.runInTransaction(manager -> manager.persist(poster));

    assertThat(
            factory.<String>callInTransaction(manager -> manager.find(Poster.class, 7).getTitle()))
        .isEqualTo("Sale");
    assertThat(columnsOf("POSTER")).containsExactly("CODE", "WIDTH", "FULL_TITLE");
    assertThat(columnsOf("ATLAS")).containsExactly("ID", "MAPS");
  }

  @Test
  void aTraitsCallbackRuns() {
    assertThat(select("select full_title from Book where id = " + savedBook().getId()))
        .containsExactly("Emma");
  }

  @Test
  void aLazyProxyLoadsTheTraitsState() {
    Long id = savedBook().getId();
    factory.runInTransaction(
        manager -> {
          Shelf shelf = manager.find(Book.class, id).getShelf();
          assertThat(Hibernate.isInitialized(shelf)).isFalse();
          assertThat(shelf.getTitleLength()).isEqualTo(6);
        });
  }

  @Test
  void aStoredVersionRefusesAStaleCopy() {
    Book stale = savedBook();
    factory.runInTransaction(
        manager -> manager.find(Book.class, stale.getId()).setTitle("Persuasion"));

    assertThrows(
        OptimisticLockException.class,
        () -> factory.runInTransaction(manager -> manager.merge(stale)));
  }
}
