package dev.dovetail.frameworks;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.Compose;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

class SpringTest {
  record Sale(String item) {}

  @Trait
  static class Saving {
    private final JdbcTemplate jdbc;

    Saving(JdbcTemplate jdbc) {
      this.jdbc = jdbc;
    }

    @Transactional(rollbackFor = IOException.class)
    public void saveAndFail(int id) throws IOException {
      jdbc.update("insert into orders values (?)", id);
      throw new IOException("disk full");
    }

    @Transactional
    public boolean inTransaction() {
      return TransactionSynchronizationManager.isActualTransactionActive();
    }
  }

  @Trait
  static class Lifecycle {
    private final List<String> events = new ArrayList<>();

    @Autowired
    void configure(@Value("${region:north}") String region) {
      events.add(region);
    }

    @PostConstruct
    void start() {
      events.add("started");
    }

    @EventListener
    public void heard(Sale sale) {
      events.add(sale.item());
    }

    @PreDestroy
    void stop() {
      events.add("stopped");
    }

    public List<String> events() {
      return events;
    }
  }

  @Trait
  abstract static class Batching {
    public abstract boolean inTransaction();

    public boolean batchInTransaction() {
      return inTransaction();
    }
  }

  @Service
  @Compose({Saving.class, Lifecycle.class, Batching.class})
  static class Orders extends ComposedSpringTest_Orders {
    Orders(JdbcTemplate jdbc) {
      super(jdbc);
    }
  }

  @Trait
  static final class Pricing {
    private int price;

    Pricing(@Value("${price:7}") int price) {
      this.price = price;
    }

    @Cacheable(cacheNames = "prices", key = "#item.length()")
    public int price(String item) {
      return price++;
    }

    public int nextPrice() {
      return price;
    }
  }

  /** The cache's key names the trait's parameter, not this one. */
  @Compose(Pricing.class)
  interface Prices {
    int price(String name);
  }

  @Service
  @Compose(Pricing.class)
  static class Catalog extends ComposedSpringTest_Catalog {
    Catalog() {
      super(20);
    }
  }

  @Trait
  abstract static class Negating {
    @Super("inTransaction")
    abstract boolean below();

    public boolean inTransaction() {
      return !below();
    }
  }

  @Compose({Saving.class, Negating.class})
  interface Layered {
    void saveAndFail(int id) throws IOException;

    boolean inTransaction();
  }

  @Configuration
  @EnableCaching(proxyTargetClass = true)
  @EnableTransactionManagement(proxyTargetClass = true)
  static class Database {
    private final DriverManagerDataSource source =
        new DriverManagerDataSource("jdbc:h2:mem:orders;DB_CLOSE_DELAY=-1");

    @Bean
    JdbcTemplate jdbc() {
      return new JdbcTemplate(source);
    }

    @Bean
    JdbcTransactionManager transactions() {
      return new JdbcTransactionManager(source);
    }

    @Bean
    CacheManager caches() {
      return new ConcurrentMapCacheManager();
    }
  }

  private static AnnotationConfigApplicationContext contextWith(Class<?> bean) {
    return new AnnotationConfigApplicationContext(Database.class, bean);
  }

  @Test
  void aTraitsTransactionIsRolledBack() {
    try (var context = contextWith(Orders.class)) {
      JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
      jdbc.execute("create table orders (id int)");
      Orders orders = context.getBean(Orders.class);

      assertThrows(IOException.class, () -> orders.saveAndFail(1));

      assertThat(jdbc.queryForList("select id from orders")).isEmpty();
    }
  }

  @Test
  void aTraitIsInjectedStartedToldAndStopped() {
    List<String> events;
    try (var context = contextWith(Orders.class)) {
      context.publishEvent(new Sale("sale"));
      events = context.getBean(Orders.class).events();
    }
    assertThat(events).containsExactly("north", "started", "sale", "stopped").inOrder();
  }

  @Test
  void aCallBetweenTraitsPassesNoProxy() {
    try (var context = contextWith(Orders.class)) {
      assertThat(context.getBean(Orders.class).inTransaction()).isTrue();
      assertThat(context.getBean(Orders.class).batchInTransaction()).isFalse();
    }
  }

  @Test
  void aGeneratedClassIsInjectedAndProxied() {
    try (var context = contextWith(ComposedSpringTest_Prices.class)) {
      Prices prices = context.getBean(Prices.class);

      assertThat(List.of(prices.price("saw"), prices.price("awl"), prices.price("plane")))
          .containsExactly(7, 7, 8)
          .inOrder();
    }
  }

  @Test
  void theMethodsOfAFinalTraitAreProxied() {
    try (var context = contextWith(Catalog.class)) {
      Catalog catalog = context.getBean(Catalog.class);

      assertThat(List.of(catalog.price("saw"), catalog.price("awl"), catalog.nextPrice()))
          .containsExactly(20, 20, 21)
          .inOrder();
    }
  }

  @Test
  void anAnnotationBelowALayerStillCounts() {
    try (var context = contextWith(ComposedSpringTest_Layered.class)) {
      assertThat(context.getBean(Layered.class).inTransaction()).isFalse();
    }
  }
}
