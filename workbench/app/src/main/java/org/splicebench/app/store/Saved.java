package org.splicebench.app.store;

import java.nio.file.Path;
import java.util.Optional;
import org.splicebench.api.Session;

/**
 * The content of a session file.
 *
 * @param origin in a recovery file, the session file that it stands in for
 */
public record Saved(Session session, ViewState view, Optional<Path> origin) {}
