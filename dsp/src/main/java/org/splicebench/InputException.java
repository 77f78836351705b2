package org.splicebench;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Bad input. The message is for the user: it names the file, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault in the given file. */
  public static InputException in(Path file, String problem) {
    return new InputException(file + ": " + problem);
  }

  /** A failure to {@code verb} ("read", "write") the file, put in plain words. */
  public static InputException cannot(String verb, Path file, IOException cause) {
    return new InputException(file + ": cannot " + verb + " it: " + reason(cause), cause);
  }

  /** The message, which is never absent. */
  public String explanation() {
    return String.valueOf(getMessage());
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder. Check the path.";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied. Check the permissions, or choose another place.";
    }
    if (cause instanceof FileAlreadyExistsException e) {
      return e.getFile() + " is a file, not a folder. Choose another place.";
    }
    if (String.valueOf(cause.getMessage())
        .matches("(?s).*(No space left|not enough space|quota exceeded).*")) {
      return "the disk is full. Make room, or choose another place.";
    }
    if (cause instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason();
    }
    return Objects.requireNonNullElse(cause.getMessage(), "it ends too early.");
  }
}
