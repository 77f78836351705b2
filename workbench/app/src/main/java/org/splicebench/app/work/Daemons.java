package org.splicebench.app.work;

import java.util.concurrent.ThreadFactory;

/** Threads that do not keep the program alive. */
public final class Daemons {
  private Daemons() {}

  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, "splicebench-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
