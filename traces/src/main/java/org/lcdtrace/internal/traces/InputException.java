package org.lcdtrace.internal.traces;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** The command or a file cannot be used. The message names the place and the cause, and says what to do. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public static InputException in(String file, String problem) {
        return new InputException(file + ": " + problem);
    }

    public static InputException at(String file, long line, String problem) {
        return in(file, "line " + line + ": " + problem);
    }

    /** Words an I/O failure without Java's class names. */
    public static InputException of(String file, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "no such file or folder. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            problem = "permission denied. Check the access rights.";
        } else if (cause instanceof ZipException || cause instanceof EOFException) {
            problem = "the file is damaged or cut short. Save or copy it again.";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            problem = failure.getReason() + ". Check the path.";
        } else {
            problem = cause.getMessage() + ". Check the path and the disk.";
        }
        InputException exception = in(file, problem);
        exception.initCause(cause);
        return exception;
    }
}
