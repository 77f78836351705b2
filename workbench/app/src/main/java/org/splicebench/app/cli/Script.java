package org.splicebench.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splicebench.InputException;
import org.splicebench.io.TextFile;
import org.splicebench.prompt.Prompt;

/** A list of sentences: on each line a name, a tab, and text or /phones/. */
final class Script {
  private Script() {}

  static Map<String, Prompt> read(Path file) {
    Map<String, Prompt> prompts = new LinkedHashMap<>();
    List<String> lines = TextFile.read(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      String[] fields = lines.get(i).strip().split("\t+", -1);
      String name = unquoted(fields[0]);
      if (fields.length != 2 || name.isEmpty() || fields[1].isBlank()) {
        throw InputException.in(
            file,
            "line " + (i + 1) + ": expected a name, a tab and a sentence, and no other columns.");
      }
      String text = unquoted(fields[1]);
      if (prompts.put(name, text.startsWith("/") ? Prompt.parse(text) : Prompt.text(text))
          != null) {
        throw InputException.in(
            file,
            "line "
                + (i + 1)
                + ": the name \""
                + name
                + "\" is used twice. Give each line its own.");
      }
    }
    if (prompts.isEmpty()) {
      throw InputException.in(
          file, "it is empty. Write a name, a tab and a sentence on each line.");
    }
    return prompts;
  }

  /** Spreadsheets put quotes around some cells. */
  private static String unquoted(String cell) {
    String text = cell.replace('\u00a0', ' ').strip();
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }
}
