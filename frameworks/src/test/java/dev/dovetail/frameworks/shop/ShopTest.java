package dev.dovetail.frameworks.shop;

import static com.google.common.truth.Truth.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Starts the example on a free port of the loopback address, and talks to it over HTTP. */
class ShopTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private static ConfigurableApplicationContext shop;

  private record Reply(int status, JsonNode json) {
    String text(String field) {
      return json.required(field).asString();
    }
  }

  @BeforeAll
  static void start() {
    shop = SpringApplication.run(Shop.class, "--server.port=0", "--logging.level.root=error");
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  @Test
  void aNewRowGetsAnIdAndTimes() throws Exception {
    Reply made = send("POST", "/products", "{'name': 'saw', 'cents': 1200}");

    assertThat(made.status()).isEqualTo(201);
    assertThat(made.json().propertyNames())
        .containsExactly("id", "name", "cents", "createdAt", "updatedAt");
    assertThat(Instant.parse(made.text("updatedAt")))
        .isEqualTo(Instant.parse(made.text("createdAt")));
    assertThat(send("GET", "/products/" + made.text("id"), "").text("name")).isEqualTo("saw");
  }

  @Test
  void aClientCannotSetWhatTheTraitsKeep() throws Exception {
    Reply made =
        send(
            "POST",
            "/products",
            "{'name': 'awl', 'id': 9999, 'deleted': true, 'createdAt': '2001-01-01T00:00:00Z'}");

    assertThat(made.text("id")).isNotEqualTo("9999");
    assertThat(made.text("createdAt")).doesNotContain("2001-");
    assertThat(names()).contains("awl");
  }

  @Test
  void aChangeIsCommittedAndStamped() throws Exception {
    String path = "/products/" + send("POST", "/products", "{'name': 'plane'}").text("id");
    Reply before = send("GET", path, "");

    assertThat(send("PUT", path, "{'name': 'jack plane', 'cents': 5}").status()).isEqualTo(200);

    Reply after = send("GET", path, "");
    assertThat(after.text("name")).isEqualTo("jack plane");
    assertThat(after.text("createdAt")).isEqualTo(before.text("createdAt"));
    assertThat(Instant.parse(after.text("updatedAt")))
        .isGreaterThan(Instant.parse(before.text("updatedAt")));
  }

  @Test
  void aDeletedRowIsHiddenUntilItIsRestored() throws Exception {
    String path = "/products/" + send("POST", "/products", "{'name': 'chisel'}").text("id");

    assertThat(send("DELETE", path, "").status()).isEqualTo(204);
    assertThat(send("GET", path, "").status()).isEqualTo(404);
    assertThat(names()).doesNotContain("chisel");

    assertThat(send("POST", path + "/restore", "").status()).isEqualTo(200);
    assertThat(names()).contains("chisel");
  }

  @Test
  void anInvalidBodyIsRefused() throws Exception {
    assertThat(send("POST", "/products", "{'name': ' '}").status()).isEqualTo(400);
    assertThat(send("POST", "/customers", "{'email': 'ada'}").status()).isEqualTo(400);
  }

  @Test
  void aControllerHasOnlyTheRoutesOfItsTraits() throws Exception {
    String path =
        "/customers/" + send("POST", "/customers", "{'email': 'ada@example.org'}").text("id");

    assertThat(send("GET", path, "").text("email")).isEqualTo("ada@example.org");
    assertThat(send("DELETE", path, "").status()).isEqualTo(405);
  }

  private static List<String> names() throws Exception {
    return send("GET", "/products", "").json().findValuesAsString("name");
  }

  private static Reply send(String method, String path, String json) throws Exception {
    String port = shop.getEnvironment().getRequiredProperty("local.server.port");
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
            .build();
    HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    return new Reply(response.statusCode(), JsonMapper.shared().readTree(response.body()));
  }
}
