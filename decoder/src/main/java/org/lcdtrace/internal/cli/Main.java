package org.lcdtrace.internal.cli;

import java.util.Locale;

/** The program's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        System.exit(new Cli(Streams.ofProcess()).run(args));
    }
}
