package org.lcdtrace.internal.cli;

import java.util.Locale;

/** The program's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        configure();
        System.exit(new Cli(Streams.ofProcess()).run(args));
    }

    static void configure() {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        // Or picocli loads some sixty classes for option types that lcdtrace does not have.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }
}
