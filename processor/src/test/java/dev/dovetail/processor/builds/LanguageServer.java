package dev.dovetail.processor.builds;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Eclipse's language server, as an editor drives it. */
final class LanguageServer {
  private static final String LENGTH = "Content-Length: ";
  private static final int CREATED = 1;
  private static final int CHANGED = 2;
  private static final int DELETED = 3;

  private final Gson gson = new Gson();
  private final Map<Path, List<Problem>> problems = new TreeMap<>();
  private final Process process;
  private final Path workspace;
  private int lastId;

  /** Starts the server, which keeps its own files in {@code home}. */
  LanguageServer(Path home, Path workspace, Path agent) throws IOException {
    this.workspace = workspace;
    // Without a fresh list of Gradle's versions, the server would download one.
    Projects.write(home.resolve("tooling/gradle/versions.json"), "[]");
    List<String> command = new ArrayList<>(List.of("jdtls"));
    Stream.of(
            "-Xms128m",
            "-Xmx768m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + home,
            "-javaagent:" + agent)
        .forEach(option -> command.add("--jvm-arg=" + option));
    command.addAll(
        List.of(
            "-data",
            home.resolve("data").toString(),
            "-configuration",
            home.resolve("configuration").toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(home.resolve("stderr").toFile());
    builder.environment().put("XDG_CACHE_HOME", home.toString());
    process = builder.start();
    // A server that hangs would otherwise block the reader for ever.
    CompletableFuture.delayedExecutor(20, TimeUnit.MINUTES).execute(process::destroyForcibly);
  }

  /** Imports the Eclipse projects of the workspace. */
  void open() throws IOException {
    Map<String, Boolean> off = Map.of("enabled", false);
    Map<String, Object> java =
        Map.of("autobuild", off, "import", Map.of("gradle", off, "maven", off));
    request(
        "initialize",
        Map.of(
            "processId", ProcessHandle.current().pid(),
            "rootUri", workspace.toUri().toString(),
            "capabilities", Map.of(),
            "initializationOptions", Map.of("settings", Map.of("java", java))));
    send(Map.of("method", "initialized", "params", Map.of()));
    await(message -> message.toString().contains("\"ServiceReady\""));
  }

  /** Tells of files that were changed, and waits until the server has taken that in. */
  void changed(List<Path> files, List<Path> created) throws IOException {
    List<Object> changes = new ArrayList<>();
    for (Path file : files) {
      changes.add(
          change(file, !Files.exists(file) ? DELETED : created.contains(file) ? CREATED : CHANGED));
    }
    // Changes are queued and get no reply, but a deleted file has its problems cleared.
    lastId++;
    Path last = workspace.resolve("Last" + lastId + ".java");
    changes.add(change(last, DELETED));
    send(Map.of("method", "workspace/didChangeWatchedFiles", "params", Map.of("changes", changes)));
    await(message -> message.toString().contains(last.getFileName().toString()));
  }

  private static Object change(Path file, int type) {
    return Map.of("uri", file.toUri().toString(), "type", type);
  }

  /** Builds the projects, and gives the problems that they show. */
  List<Problem> build(List<Path> projects, boolean clean) throws IOException {
    List<Map<String, String>> identifiers =
        projects.stream().map(project -> Map.of("uri", project.toUri().toString())).toList();
    request("java/buildProjects", Map.of("identifiers", identifiers, "isFullBuild", clean));
    return problems(projects);
  }

  /** The problems that are published by now. They are not part of the reply to a build. */
  List<Problem> problems(List<Path> projects) throws IOException {
    changed(List.of(), List.of());
    return problems.entrySet().stream()
        .filter(file -> projects.stream().anyMatch(file.getKey()::startsWith))
        .flatMap(file -> file.getValue().stream())
        .toList();
  }

  void stop() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  private void request(String method, Object parameters) throws IOException {
    int id = ++lastId;
    send(Map.of("id", id, "method", method, "params", parameters));
    JsonObject reply =
        await(message -> !message.has("method") && message.get("id").getAsInt() == id);
    assertWithMessage(method).that(reply.get("error")).isNull();
  }

  private void send(Map<String, Object> message) throws IOException {
    Map<String, Object> whole = new HashMap<>(message);
    whole.put("jsonrpc", "2.0");
    byte[] body = gson.toJson(whole).getBytes(UTF_8);
    OutputStream out = process.getOutputStream();
    out.write((LENGTH + body.length + "\r\n\r\n").getBytes(US_ASCII));
    out.write(body);
    out.flush();
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      JsonObject message = receive();
      if (message.has("method")
          && message.get("method").getAsString().equals("textDocument/publishDiagnostics")) {
        keep(message.getAsJsonObject("params"));
      }
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private void keep(JsonObject published) {
    Path file = Path.of(URI.create(published.get("uri").getAsString()));
    problems.put(
        file,
        published.getAsJsonArray("diagnostics").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .map(
                shown ->
                    new Problem(
                        file.getFileName().toString(),
                        shown
                                .getAsJsonObject("range")
                                .getAsJsonObject("start")
                                .get("line")
                                .getAsInt()
                            + 1,
                        shown.get("message").getAsString()))
            .toList());
  }

  private JsonObject receive() throws IOException {
    int length = 0;
    for (String header = header(); !header.isEmpty(); header = header()) {
      if (header.startsWith(LENGTH)) {
        length = Integer.parseInt(header.substring(LENGTH.length()));
      }
    }
    return JsonParser.parseString(new String(process.getInputStream().readNBytes(length), UTF_8))
        .getAsJsonObject();
  }

  private String header() throws IOException {
    StringBuilder line = new StringBuilder();
    InputStream in = process.getInputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("jdtls has ended. It needs JAVA_HOME to be Java 21 or later.");
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }
}
