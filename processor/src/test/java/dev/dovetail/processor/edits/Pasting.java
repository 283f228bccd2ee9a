package dev.dovetail.processor.edits;

import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.edits.Outline.ClassText;
import dev.dovetail.processor.edits.Outline.Member;
import dev.dovetail.processor.edits.Outline.Span;
import dev.dovetail.processor.testing.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes an offered edit as a user would. Each pasted declaration gets a line of its own. */
final class Pasting {
  static final String MARK = "/* pasted */";

  private static final String BODY = "{ throw new AssertionError(); }";
  private static final String IMPORTS =
      "import dev.dovetail.*; import java.io.*; import java.util.*; import java.util.function.*;";
  private static final Pattern TYPE = Pattern.compile("\\b(?:class|interface|record) ([A-Z]\\w*)");
  private static final Pattern METHOD = Pattern.compile("(?<![@\\w])(\\w+)\\((?!.*\\) abstract )");

  private record Edit(Span span, String text) {}

  private final List<Map<String, String>> compilations;
  private final List<ClassText> types;
  private final Message error;
  private final Offer offer;
  private final ClassText erring;
  private final List<Edit> edits = new ArrayList<>();
  private final List<String> listed = new ArrayList<>();

  Pasting(
      List<Map<String, String>> compilations, List<ClassText> types, Message error, Offer offer) {
    this.compilations = compilations;
    this.types = types;
    this.error = error;
    this.offer = offer;
    this.erring =
        types.stream()
            .filter(
                t ->
                    t.span().unit() == compilations.size() - 1
                        && t.span().file().equals(error.file())
                        && t.span().hasLine(error.line()))
            .min(Comparator.comparingInt(this::mention))
            .orElseThrow();
  }

  /** The edited programs: one for each class that the message could mean, the likeliest first. */
  Stream<List<Map<String, String>>> outcomes() {
    boolean inAPart = Pattern.compile("to a part|near miss").matcher(offer.words()).find();
    Stream<Optional<ClassText>> homes =
        types.stream()
            .filter(type -> !(inAPart && type.isComposition() && !type.isGeneric()))
            .sorted(
                Comparator.comparing((ClassText type) -> inAPart || !type.equals(erring))
                    .thenComparingInt(this::mention))
            .map(Optional::of);
    return (offer.words().contains("bring in a part")
            ? Stream.concat(Stream.of(Optional.<ClassText>empty()), homes)
            : homes)
        .limit(12)
        .map(this::pasted)
        .distinct();
  }

  private int mention(ClassText type) {
    Matcher name =
        Pattern.compile("\\b" + Pattern.quote(type.name()) + "\\b").matcher(error.text());
    return name.find() ? name.start() : Integer.MAX_VALUE;
  }

  /** With no home, methods go into a new trait. */
  private List<Map<String, String>> pasted(Optional<ClassText> home) {
    edits.clear();
    listed.clear();
    for (String code : offer.code()) {
      String filled = code.replace("{ ... }", BODY);
      if (code.matches("\\w+ = .*")) {
        setAttributes(code);
      } else if (code.matches("@\\w+")) {
        atError()
            .ifPresent(
                m -> put(m.span(), m.span().content().replaceFirst(code + "\\(.*?\\)", code)));
      } else if (TYPE.matcher(code).find()) {
        pasteType(filled);
      } else if (!METHOD.matcher(code).find()) {
        home.ifPresent(type -> pasteParameter(code, type));
      } else if (home.isPresent()) {
        pasteMethod(filled, code.contains("@Part") ? erring : home.get());
      } else {
        pasteType("@Trait class Pasted" + listed.size() + " { " + filled + " }");
      }
    }
    if (offer.words().contains("Move it")) {
      // A part moves whole, and any other mark moves off its method.
      atError()
          .ifPresent(
              m ->
                  put(
                      m.span(),
                      m.annotations().get(0).startsWith("@Part")
                          ? ""
                          : m.span().content().replace(m.annotations().get(0), "")));
    }
    correctSpelling();
    changeList();
    return applied();
  }

  private Optional<Member> atError() {
    return erring.methods().stream()
        .filter(m -> m.span().hasLine(error.line()) && error.text().contains(m.name() + "("))
        .findFirst();
  }

  private void setAttributes(String attributes) {
    Span annotation =
        erring.annotations().getOrDefault("Operation", erring.annotations().get("Compose"));
    String rest = annotation.content();
    for (String attribute : attributes.split(", (?=\\w+ = )", -1)) {
      rest =
          rest.replaceFirst(
              "\\b" + attribute.replaceFirst(" .*", "") + " = (\\{.*?}|[^,)]*),?", "");
    }
    edits.add(
        new Edit(
            annotation,
            rest.replaceFirst("\\(", Matcher.quoteReplacement("(" + attributes + ", "))
                .replaceFirst(",\\s*\\)$", ")")));
  }

  private void pasteType(String code) {
    String name = TYPE.matcher(code).results().findFirst().orElseThrow().group(1);
    Optional<ClassText> old =
        types.stream()
            .filter(type -> type.name().equals(name) && !code.startsWith("@Operation"))
            .findFirst();
    if (old.isPresent()) {
      String content = old.get().span().content();
      int keyword = TYPE.matcher(content).results().findFirst().orElseThrow().start();
      String before =
          code.startsWith("class ")
              ? content.substring(0, keyword)
              : kept(old.get().annotations().values().stream().map(Span::content), code);
      put(
          old.get().span(),
          before
              + code
              + (code.contains("{")
                  ? ""
                  : "\n" + content.substring(content.indexOf('{', keyword))));
      return;
    }
    put(erring.after(), code);
    if (code.matches("@(Operation|Trait).*") || offer.words().contains("or lists")) {
      listed.add(name + ".class");
    }
    Matcher heir = Pattern.compile("interface that (\\w+) extends:").matcher(offer.words());
    if (heir.find()) {
      types.stream()
          .filter(type -> type.name().equals(heir.group(1)))
          .map(ClassText::span)
          .forEach(span -> put(span, span.content().replace("extends ", "extends " + name + ", ")));
    }
  }

  /**
   * In place of the parameter of that name, or else first, in the method that the message names.
   */
  private void pasteParameter(String code, ClassText home) {
    String old = "@\\w+ [\\w<>.]+" + code.substring(code.lastIndexOf(' ')) + "\\b";
    Optional<Member> removed = atError().filter(unused -> offer.words().contains("Remove it"));
    removed.ifPresent(m -> put(m.span(), ""));
    home.methods().stream()
        .filter(
            m -> removed.map(gone -> !gone.equals(m)).orElse(error.text().contains(m.name() + "(")))
        .findFirst()
        .ifPresent(
            m -> {
              String replaced = m.span().content().replaceFirst(old, code);
              put(
                  m.span(),
                  replaced.contains(code)
                      ? replaced
                      : replaced
                          .replace(" " + m.name() + "(", " " + m.name() + "(" + code + ", ")
                          .replace(", )", ")"));
            });
  }

  private void pasteMethod(String code, ClassText home) {
    String name = METHOD.matcher(code).results().findFirst().orElseThrow().group(1);
    boolean replaces = !offer.words().strip().matches("(?s)(Add to|Say which).*");
    String parameters = code.substring(code.indexOf('('));
    boolean renames = offer.words().contains("Rename it in");
    Optional<Member> old =
        home.methods().stream()
            .filter(
                m ->
                    (replaces || !m.hasBody())
                        && (renames
                            ? m.span().content().endsWith(parameters)
                            : m.name().equals(name))
                        && edits.stream().noneMatch(e -> e.span().equals(m.span())))
            .max(Comparator.comparing(m -> erring.equals(home) && m.span().hasLine(error.line())));
    String kept = kept(old.stream().flatMap(m -> m.annotations().stream()), code);
    String whole =
        code.endsWith(";") || code.endsWith("}")
            ? code
            : code + (old.filter(Member::hasBody).isPresent() ? BODY : ";");
    String modifier =
        home.isInterface() && whole.endsWith("}") && !whole.contains("default ") ? "default " : "";
    put(old.map(Member::span).orElse(home.inside()), kept + modifier + whole);
  }

  /** The old annotations that the code does not have. */
  private static String kept(Stream<String> annotations, String code) {
    return annotations
        .filter(a -> !code.contains(a.replaceFirst("(?s)\\(.*", "")))
        .map(a -> a + " ")
        .collect(joining());
  }

  private void correctSpelling() {
    Matcher meant =
        Pattern.compile("Did you mean (?:\\w+ = |(@\\w+)\\()?(\".*?\"|\\w+)\\)?\\?")
            .matcher(offer.words());
    if (meant.find()) {
      String right = meant.group(2);
      String mark = meant.group(1);
      Pattern wrong =
          Pattern.compile(
              mark != null
                  ? mark + "(\\(.*?\\))?"
                  : Pattern.quote(
                      Pattern.compile(right.startsWith("\"") ? "(\".*?\")" : "] (\\w+)\\(")
                          .matcher(error.text())
                          .results()
                          .findFirst()
                          .orElseThrow()
                          .group(1)));
      edits.add(
          new Edit(
              erring.span(),
              wrong
                  .matcher(erring.span().content())
                  .replaceFirst(
                      Matcher.quoteReplacement(mark != null ? mark + "(" + right + ")" : right))));
    }
  }

  private void changeList() {
    Matcher taken = Pattern.compile("take (.*) out of the @Compose list").matcher(offer.words());
    List<String> gone = taken.find() ? List.of(taken.group(1).split(" and ", -1)) : List.of();
    Span compose = erring.annotations().get("Compose");
    if (compose == null || (gone.isEmpty() && listed.isEmpty())) {
      return;
    }
    String attributes =
        compose.content().replaceFirst("^@[\\w.]+\\(?", "").replaceFirst("\\)$", "");
    Matcher others = Pattern.compile("\\b(rule|superclass) = [\\w.]+").matcher(attributes);
    Stream<String> old =
        Pattern.compile("[\\w.]+\\.class")
            .matcher(others.replaceAll(""))
            .results()
            .map(MatchResult::group)
            .filter(one -> gone.stream().noneMatch(g -> ("." + one).endsWith("." + g)));
    String list = Stream.concat(old, listed.stream()).collect(joining(", "));
    edits.add(
        new Edit(
            compose,
            "@Compose(value = {"
                + list
                + "}"
                + others.reset().results().map(r -> ", " + r.group()).collect(joining())
                + ")"));
  }

  private void put(Span span, String code) {
    edits.add(new Edit(span, "\n" + MARK + " " + code + "\n"));
  }

  private List<Map<String, String>> applied() {
    List<Map<String, String>> edited = new ArrayList<>();
    compilations.forEach(files -> edited.add(new LinkedHashMap<>(files)));
    edits.sort(Comparator.comparingInt(edit -> -edit.span().start()));
    for (Edit edit : edits) {
      Span span = edit.span();
      edited
          .get(span.unit())
          .computeIfPresent(
              span.file(),
              (file, text) ->
                  text.substring(0, span.start()) + edit.text() + text.substring(span.end()));
    }
    String imports =
        IMPORTS
            + types.stream()
                .map(t -> t.span().file())
                .filter(file -> file.contains("/"))
                .map(file -> "import " + file.replaceFirst("/[^/]*$", "").replace('/', '.') + ".*;")
                .distinct()
                .collect(joining());
    edited
        .get(edited.size() - 1)
        .replaceAll(
            (file, text) ->
                text.contains(MARK) ? text.replaceFirst("^(package .*?;)?", "$0" + imports) : text);
    return edited;
  }
}
