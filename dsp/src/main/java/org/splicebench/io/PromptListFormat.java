package org.splicebench.io;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.splicebench.io.LabelSource.Line;
import org.splicebench.label.Annotation;

/** Festival's {@code txt.done.data}: a line of {@code ( name "text" )} for each utterance. */
final class PromptListFormat implements LabelFormat {
  private static final Pattern PROMPT =
      Pattern.compile("\\(\\s*+([^\\s\"]++)\\s++\"(.*)\"\\s*+\\)");

  @Override
  public boolean recognises(LabelSource source) {
    return prompts(source)
        .findFirst()
        .filter(line -> PROMPT.matcher(line.text().strip()).matches())
        .isPresent();
  }

  @Override
  public List<Labels> parse(LabelSource source) {
    return prompts(source)
        .map(
            line -> {
              Matcher prompt = PROMPT.matcher(line.text().strip());
              if (!prompt.matches()) {
                throw source.fault(
                    line, "expected a name and its text, as in ( a0001 \"Some words.\" ).");
              }
              return new Labels(
                  source.file(),
                  prompt.group(1),
                  Annotation.NONE,
                  List.of(prompt.group(2).replaceAll("\\\\(.)", "$1")));
            })
        .toList();
  }

  private static Stream<Line> prompts(LabelSource source) {
    return source.lines().stream().filter(line -> !line.text().strip().startsWith(";"));
  }
}
