package org.splicebench.api.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.api.Bundled;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.UnitRef;

/** A place in a JSON file, read with a clear error if it holds the wrong thing. */
public record Field(Path file, String path, JsonNode node) {
  public Field get(String name) {
    if (present() && !node.isObject()) {
      throw fault("should be an object in { }");
    }
    return new Field(file, path.isEmpty() ? name : path + "." + name, node.path(name));
  }

  public boolean present() {
    return !node.isMissingNode() && !node.isNull();
  }

  public <T> T orElse(T absent, Function<Field, T> read) {
    return present() ? read.apply(this) : absent;
  }

  public <T> Optional<T> optional(Function<Field, T> read) {
    return present() ? Optional.of(read.apply(this)) : Optional.empty();
  }

  public String text() {
    return require(node.isTextual(), "text in quotes").asText();
  }

  public double number() {
    return require(node.isNumber() && Double.isFinite(node.asDouble()), "a number").asDouble();
  }

  public int integer() {
    return require(node.canConvertToExactIntegral() && node.canConvertToInt(), "a whole number")
        .asInt();
  }

  public boolean flag() {
    return require(node.isBoolean(), "true or false").asBoolean();
  }

  public <E extends Enum<E>> E choice(E[] values) {
    return Stream.of(values)
        .filter(value -> value.name().equalsIgnoreCase(text()))
        .findFirst()
        .orElseThrow(
            () -> fault("should be one of " + Arrays.toString(values).toLowerCase(Locale.ROOT)));
  }

  public JoinRef join() {
    return new JoinRef(get("left").unit(), get("right").unit());
  }

  public UnitRef unit() {
    return new UnitRef(get("recording").text(), get("time").number());
  }

  /** The items of a list; none if it is absent. */
  public List<Field> items() {
    require(!present() || node.isArray(), "a list in [ ]");
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Field(file, path + "[" + i + "]", node.get(i)))
        .toList();
  }

  /** The members of an object; none if it is absent. */
  public <T> Map<String, T> members(Function<Field, T> read) {
    require(!present() || node.isObject(), "an object in { }");
    Map<String, T> members = new LinkedHashMap<>();
    node.fieldNames().forEachRemaining(name -> members.put(name, read.apply(get(name))));
    return members;
  }

  /** A path that is relative to the file's folder. Either slash separates its parts. */
  public Path location() {
    try {
      return text().startsWith(Json.BUNDLED)
          ? Bundled.path(text().substring(Json.BUNDLED.length()))
          : file.toAbsolutePath().resolveSibling(text().replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw fault("is not a valid path");
    }
  }

  /** Reports a constructor's objection as a fault of this field. */
  public <T> T checked(Supplier<T> construct) {
    try {
      return construct.get();
    } catch (IllegalArgumentException e) {
      throw fault("is out of range. " + e.getMessage());
    }
  }

  public InputException fault(String problem) {
    return InputException.in(
        file,
        (path.isEmpty() ? "its content" : "\"" + path + "\"")
            + " "
            + problem
            + ". Correct it in a text editor, or open another copy.");
  }

  private JsonNode require(boolean holds, String what) {
    if (!holds) {
      throw fault(present() ? "should be " + what : "is missing");
    }
    return node;
  }
}
