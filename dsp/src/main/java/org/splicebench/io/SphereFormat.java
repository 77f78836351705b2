package org.splicebench.io;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splicebench.io.PcmLayout.Coding;

/** NIST SPHERE: a header of "name -type value" lines, then the samples. */
final class SphereFormat implements SoundFormat {
  private static final int LONGEST_HEADER = 1 << 20;
  private static final Pattern SIZE = Pattern.compile("NIST_1A\\s+(\\d{1,7})\\s");
  private static final Pattern FIELD = Pattern.compile("(?m)^(\\w{1,64}) +-\\w{1,8} +(.*)$");

  @Override
  public boolean recognises(String head) {
    return head.startsWith("NIST_1A");
  }

  @Override
  public void read(Bytes in, SoundBuilder out) throws IOException {
    Matcher size = SIZE.matcher(in.text(0, 32));
    int start = size.lookingAt() ? Integer.parseInt(size.group(1)) : 0;
    String header = start > LONGEST_HEADER ? "" : in.text(0, start);
    if (!header.contains("end_head") || start > in.size()) {
      throw in.damaged(8, "the SPHERE header does not have the length that it declares");
    }
    Map<String, String> fields =
        new HashMap<>(Map.of("channel_count", "1", "sample_coding", "pcm"));
    FIELD
        .matcher(header.substring(0, header.indexOf("end_head")))
        .results()
        .forEach(field -> fields.put(field.group(1), field.group(2).strip()));
    String order = fields.getOrDefault("sample_byte_format", "01");
    Coding coding =
        coding(
            in, fields.get("sample_coding") + (order.startsWith("shortpack") ? ",shortpack" : ""));
    fields.putIfAbsent("sample_n_bytes", coding == Coding.SIGNED ? "2" : "1");
    PcmLayout layout =
        new PcmLayout(
            coding,
            (int) number(in, fields, "sample_n_bytes"),
            order.startsWith("0") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (!layout.valid()) {
      throw in.fault("the header's sample_n_bytes cannot be " + layout.width() + ". Correct it.");
    }
    out.begin(
        number(in, fields, "sample_rate"),
        (long) number(in, fields, "channel_count"),
        layout.bits());
    long rest = in.size() - start;
    long declared =
        fields.containsKey("sample_count")
            ? (long) (number(in, fields, "sample_count") * layout.width() * out.channels())
            : 0;
    if (declared > 0 && rest - declared > 1024) {
      out.warn(
          (rest - declared)
              + " bytes follow the samples that its header declares, and are not read.");
    }
    // Some corpora count the samples of all channels together.
    layout.decode(
        in, start, declared <= 0 || declared == rest * out.channels() ? rest : declared, out);
  }

  private static double number(Bytes in, Map<String, String> fields, String name) {
    return Decimals.parse(fields.getOrDefault(name, ""))
        .orElseThrow(
            () -> in.fault("the SPHERE header gives no number for " + name + ". Correct it."));
  }

  private static Coding coding(Bytes in, String name) {
    return switch (name) {
      case "pcm" -> Coding.SIGNED;
      case "ulaw", "mu-law" -> Coding.MU_LAW;
      case "alaw" -> Coding.A_LAW;
      default ->
          throw in.fault(
              "the header's sample_coding, "
                  + Quoted.of(name)
                  + ", is not read. Unpack the file with sph2pipe or ffmpeg.");
    };
  }
}
