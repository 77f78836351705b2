package org.splicebench.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.splicebench.take.Take;

/**
 * Which takes the Compare panel shows. The session keeps those that are left out, so that a new
 * take is compared while there is room.
 */
public final class Comparison {
  public static final int MOST_TAKES = 4;

  /** The panel's title, for {@link Views#reveal(String)}. */
  public static final String PANEL = "Compare";

  private static final String SETTINGS = "smoothing";
  private static final String LEFT_OUT = "notCompared";

  private Comparison() {}

  /** The takes that say what the current one does. */
  public static List<Take> alike(Session session) {
    return session.takes().stream()
        .filter(take -> take.prompt().equals(session.take().prompt()))
        .toList();
  }

  public static List<Take> takes(Session session) {
    List<String> leftOut =
        session.settings(SETTINGS).path(LEFT_OUT).valueStream().map(JsonNode::asText).toList();
    return alike(session).stream()
        .filter(take -> !leftOut.contains(take.name()))
        .limit(MOST_TAKES)
        .toList();
  }

  public static Session of(Session session, List<Take> wanted) {
    ObjectNode settings = JsonNodeFactory.instance.objectNode();
    ArrayNode names = settings.putArray(LEFT_OUT);
    session.takes().stream()
        .filter(take -> !wanted.contains(take))
        .forEach(take -> names.add(take.name()));
    return session.withSettings(SETTINGS, settings);
  }

  /**
   * Compares variants of the current take, adding those that the session lacks. Each is named after
   * the take and its own name. The one that is like the take, or else the first, becomes current,
   * so that edits show in its lane.
   */
  public static Session ofVariants(Session session, List<Take> variants) {
    Take base = session.take();
    String stem =
        base.name()
            .replaceFirst(
                variants.stream()
                    .map(variant -> Pattern.quote(variant.name()))
                    .collect(Collectors.joining("|", " (", ")( \\d+)?$")),
                "");
    Session grown = session;
    List<Take> added = new ArrayList<>();
    for (Take variant : variants) {
      String name = stem + " " + variant.name();
      Take named = variant.withName(name);
      for (int n = 2;
          !grown.takes().contains(named)
              && grown.takes().stream().map(Take::name).toList().contains(named.name());
          n++) {
        named = variant.withName(name + " " + n);
      }
      grown = grown.takes().contains(named) ? grown : grown.adding(named);
      added.add(named);
    }
    return of(grown, added)
        .showing(
            grown
                .takes()
                .indexOf(
                    added.stream()
                        .filter(take -> take.withName(base.name()).equals(base))
                        .findFirst()
                        .orElse(added.get(0))));
  }
}
