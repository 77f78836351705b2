package org.splicebench.io;

import java.nio.file.Path;
import java.util.List;
import org.splicebench.InputException;
import org.splicebench.label.Annotation;

/** Reads label files. The format is taken from the content, not the name. */
public final class LabelFiles {
  /** The extensions by which a recording's labels are found, the preferred first. */
  public static final List<String> EXTENSIONS =
      List.of("textgrid", "lab", "segs", "segment", "phones");

  /** The extensions of files that hold only words, and go with a file of phones. */
  public static final List<String> WORD_EXTENSIONS = List.of("wrd", "word", "words");

  private static final List<LabelFormat> FORMATS =
      List.of(new TextGridFormat(), new XlabelFormat());

  private LabelFiles() {}

  public static Annotation read(Path file) {
    String text = TextFile.read(file);
    if (text.isBlank()) {
      throw InputException.in(file, "the file is empty. Replace or remove it.");
    }
    return FORMATS.stream()
        .filter(format -> format.recognises(text))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    file,
                    "not a Praat TextGrid in text form, nor an xlabel file (whose header ends with a line \"#\"). Save it as one of these."))
        .parse(file, text);
  }
}
