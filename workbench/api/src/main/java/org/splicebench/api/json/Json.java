package org.splicebench.api.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.splicebench.InputException;
import org.splicebench.api.Bundled;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.UnitRef;
import org.splicebench.io.TextFile;

/** JSON as the program reads and writes it. */
public final class Json {
  /** Begins a path within the program's own samples. */
  static final String BUNDLED = "sample:";

  private static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).build();

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** Indented, and ended by a line break. */
  public static String format(JsonNode node) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    try {
      return MAPPER
              .writer(
                  new DefaultPrettyPrinter(separators)
                      .withObjectIndenter(indenter)
                      .withArrayIndenter(indenter))
              .writeValueAsString(node)
          + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Field read(Path file) {
    try {
      return new Field(file, "", MAPPER.readTree(TextFile.readUnicode(file)));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          file
              + ": "
              + (at == null ? "" : "line " + at.getLineNr() + ": ")
              + "not valid JSON. It is not a Splicebench file, or it is damaged.",
          e);
    }
  }

  /**
   * The path as seen from the file's folder, with forward slashes; absolute if they share no root.
   */
  public static String relative(Path file, Path other) {
    Optional<String> bundled = Bundled.nameOf(other);
    if (bundled.isPresent()) {
      return BUNDLED + bundled.get();
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    Path absolute = other.toAbsolutePath().normalize();
    String path =
        (Objects.equals(folder.getRoot(), absolute.getRoot())
                ? folder.relativize(absolute)
                : absolute)
            .toString()
            .replace(File.separatorChar, '/');
    return path.isEmpty() ? "." : path;
  }

  /** Fills the node with a join, as {@link Field#join} reads it. */
  public static ObjectNode join(ObjectNode node, JoinRef join) {
    unit(node.putObject("left"), join.left());
    unit(node.putObject("right"), join.right());
    return node;
  }

  public static void unit(ObjectNode node, UnitRef unit) {
    node.put("recording", unit.recording()).put("time", unit.seconds());
  }
}
