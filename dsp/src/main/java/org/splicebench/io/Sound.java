package org.splicebench.io;

import java.util.List;
import org.splicebench.signal.Audio;

/**
 * The content of a sound file.
 *
 * @param channels those that were asked for
 * @param channelCount how many the file holds
 * @param bits per sample, as stored; 16 for a compressed or companded file
 * @param warnings what was wrong with the file, though it could be read
 */
public record Sound(List<Audio> channels, int channelCount, int bits, List<String> warnings) {
  public Sound {
    channels = List.copyOf(channels);
    warnings = List.copyOf(warnings);
  }

  /** The first of the channels. */
  public Audio speech() {
    return channels.get(0);
  }

  /** The largest absolute sample of any channel. */
  public double peak() {
    return channels.stream().mapToDouble(Audio::peak).max().orElse(0);
  }
}
