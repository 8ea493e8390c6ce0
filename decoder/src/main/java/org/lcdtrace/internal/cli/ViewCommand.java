package org.lcdtrace.internal.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.lcdtrace.internal.output.ExitHook;
import org.lcdtrace.internal.server.ViewServer;
import org.lcdtrace.internal.server.Workbench;
import org.lcdtrace.internal.traces.InputException;

/** lcdtrace view. */
final class ViewCommand extends Subcommand {
    private static final int LAST_PORT = 65_535;

    private final Argument<String> captureOption =
            parameter("CAPTURE", String.class, "0..1", "A capture file; - is standard input. Or drop one on the page.");
    private final Argument<Integer> portOption =
            option("--port", "N", Integer.class, "The port on 127.0.0.1. Default: any free one.");
    private final Argument<Boolean> noBrowser = flag("--no-browser", "Only print the address.");

    ViewCommand() {
        super(
                "Opens a capture of any size in the browser, until Ctrl-C.",
                "lcdtrace view boot.vcd --module hd44780-16x2",
                "lcdtrace view --port 8080 --no-browser");
        readsCaptures();
    }

    @Override
    int run(Invocation invocation) {
        Streams streams = invocation.streams();
        int port = portOption.value().orElse(0);
        if (port < 0 || port > LAST_PORT) {
            throw new InputException("--port: give a number from 1 to " + LAST_PORT + ", or leave it out.");
        }
        Workbench workbench = new Workbench(
                invocation.settings(),
                Path.of(System.getProperty("java.io.tmpdir")),
                Workbench.LARGEST_UPLOAD,
                streams::complain);
        ExitHook onExit = new ExitHook(workbench::close);
        try (onExit;
                workbench;
                ViewServer server = new ViewServer(workbench, port)) {
            captureOption.value().ifPresent(capture -> open(capture, workbench, streams));
            streams.out().println(server.address());
            streams.say("serving that address until Ctrl-C.");
            if (!noBrowser.isSet()) {
                browse(server.address(), streams);
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return NO_ERROR;
    }

    /** What can be read only once is stored, because other options read it again. */
    private static void open(String capture, Workbench workbench, Streams streams) {
        if (capture.equals(Invocation.STANDARD_INPUT)) {
            workbench.upload("standard input", streams.in());
            return;
        }
        Path file = Path.of(capture);
        try {
            if (Files.readAttributes(file, BasicFileAttributes.class).isOther()) {
                try (InputStream in = new FileInputStream(capture)) {
                    workbench.upload(capture, in);
                }
            } else {
                workbench.open(file);
            }
        } catch (IOException e) {
            throw InputException.of(capture, e);
        }
    }

    /** Java's own Desktop is not there in a headless program. */
    private static void browse(String address, Streams streams) {
        String system = System.getProperty("os.name");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            streams.say("no browser could be started. Open the address yourself.");
        }
    }
}
