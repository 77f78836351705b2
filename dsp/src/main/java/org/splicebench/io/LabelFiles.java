package org.splicebench.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.splicebench.InputException;
import org.splicebench.label.Annotation;

/**
 * Reads label files. The format is taken from the content; the name tells only a TIMIT file's unit,
 * and prose from phones.
 */
public final class LabelFiles {
  /** The extensions by which a recording's labels or transcript are found, the preferred first. */
  public static final List<String> EXTENSIONS =
      List.of("textgrid", "eaf", "lab", "segs", "segment", "phones", "phn", "rec", "txt");

  /** The extensions of files that hold only words, and go with a file of phones. */
  public static final List<String> WORD_EXTENSIONS = List.of("wrd", "word", "words");

  /** TIMIT's own rate, for its files when their recording is not at hand. */
  public static final int TIMIT_RATE = 16_000;

  /** Beyond this, a time is damage. */
  private static final double LATEST_SECONDS = 1e7;

  private static final List<LabelFormat> FORMATS =
      List.of(
          new TextGridFormat(),
          new MlfFormat(),
          new ElanFormat(),
          new PromptListFormat(),
          new XlabelFormat(),
          new AudacityFormat(),
          new HtkLabels());

  private LabelFiles() {}

  /** Whether a file of this name holds labels or a transcript. */
  public static boolean isLabels(Path file) {
    return isList(file)
        || EXTENSIONS.contains(FileNames.extension(file))
        || WORD_EXTENSIONS.contains(FileNames.extension(file));
  }

  /** Whether a file of this name is one that describes many recordings. */
  public static boolean isList(Path file) {
    return FileNames.extension(file).equals("mlf")
        || FileNames.name(file).equalsIgnoreCase("txt.done.data");
  }

  /** The tiers of a file that labels one recording. Warnings are dropped. */
  public static Annotation read(Path file) {
    List<Labels> all = readAll(file, () -> TIMIT_RATE, warning -> {});
    if (all.size() != 1 || !all.get(0).timed()) {
      throw InputException.in(
          file,
          all.size() == 1
              ? "it is a transcript, with no times."
              : "it holds " + all.size() + " utterances, not one.");
    }
    return all.get(0).annotation();
  }

  /**
   * Each utterance of the file.
   *
   * @param rate the recording's sampling rate, asked for only if times are counted in samples
   * @param warnings hears what is wrong with a file that can still be read
   */
  public static List<Labels> readAll(Path file, IntSupplier rate, Consumer<String> warnings) {
    byte[] bytes = TextFile.bytes(file);
    List<Labels> all =
        new String(
                    bytes,
                    0,
                    Math.min(bytes.length, PraatBinary.SIGNATURE.length()),
                    StandardCharsets.ISO_8859_1)
                .equals(PraatBinary.SIGNATURE)
            ? List.of(
                Labels.timed(
                    file,
                    TextGridFormat.tiers(
                        new PraatBinary(file, bytes), new LabelSource(file, "", rate, warnings))))
            : parse(new LabelSource(file, TextFile.text(file, bytes, warnings), rate, warnings));
    if (all.stream()
        .flatMap(labels -> labels.annotation().tiers().stream())
        .flatMap(tier -> tier.items().stream())
        .anyMatch(
            item ->
                !(item.startSeconds() > -LATEST_SECONDS && item.endSeconds() < LATEST_SECONDS))) {
      throw InputException.in(file, "it holds a time of over ten million seconds. Correct it.");
    }
    return all;
  }

  private static List<Labels> parse(LabelSource source) {
    if (source.lines().isEmpty()) {
      throw InputException.in(source.file(), "the file is empty. Replace or remove it.");
    }
    return FORMATS.stream()
        .filter(format -> format.recognises(source))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    source.file(),
                    "line 1: it does not begin as a TextGrid, ELAN, HTK, MLF, xlabel, TIMIT or Audacity file does. Save it as one of these."))
        .parse(source);
  }
}
