package org.lcdtrace.internal.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Strings;
import com.google.common.io.ByteSource;
import com.google.common.io.ByteStreams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.viewer.Parts;

/** The capture and the options that the page works on, and the latest result. It does one piece of work at a time. */
public final class Workbench implements AutoCloseable {
    public static final long LARGEST_UPLOAD = 4_000_000_000L;

    /** All but --timing, which may name a file. */
    private static final List<Setting> OPEN_TO_THE_PAGE = Setting.ALL.stream()
            .filter(setting -> !setting.equals(Setting.TIMING))
            .toList();

    private record Work(String what, DoubleSupplier share) {}

    private record Shown(int number, Timeline timeline, Parts parts, ByteSource summary, String options) {}

    private final Path uploads;
    private final long largestUpload;
    private final Consumer<String> complaints;

    /** Guards the result, so that making a part does not hold up the status. */
    private final Object partsLock = new Object();

    private volatile @Nullable Shown shown;
    private Settings settings;
    private @Nullable CaptureFile capture;
    private @Nullable CaptureFile arriving;
    private @Nullable Work work;
    private @Nullable String refusal;
    private boolean closed;

    /** Uploads are stored in a folder until they are replaced. Each refusal of a capture is also passed to the complaints. */
    public Workbench(Settings settings, Path uploads, long largestUpload, Consumer<String> complaints) {
        this.settings = settings;
        this.uploads = uploads;
        this.largestUpload = largestUpload;
        this.complaints = complaints;
    }

    /** Starts to read a file that the command line named. */
    public synchronized void open(Path file) {
        requireIdle();
        read(CaptureFile.named(file));
    }

    /** Stores a capture, and starts to read it. */
    public void upload(String name, InputStream in) {
        upload(name, in, -1, Map.of());
    }

    /** The size is what the sender announced, or -1. The options change along with the capture. */
    void upload(String name, InputStream in, long size, Map<String, String> options) {
        Settings changed = settingsWith(options);
        if (size > largestUpload) {
            throw tooLarge(name);
        }
        try {
            CaptureFile file = expect(name);
            try {
                store(in, file);
                synchronized (this) {
                    arriving = null;
                    settings = changed;
                    read(file);
                }
            } finally {
                dropArriving(file);
            }
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    private synchronized CaptureFile expect(String name) throws IOException {
        requireIdle();
        CaptureFile file = CaptureFile.forUpload(name, uploads);
        arriving = file;
        return file;
    }

    private void store(InputStream in, CaptureFile file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file.path(), StandardOpenOption.WRITE)) {
            if (ByteStreams.limit(in, largestUpload + 1).transferTo(out) > largestUpload) {
                throw tooLarge(file.name());
            }
        }
    }

    private synchronized void dropArriving(CaptureFile file) {
        if (file.equals(arriving)) {
            file.discard();
            arriving = null;
        }
    }

    private InputException tooLarge(String name) {
        return InputException.in(
                PlainText.of(name),
                "more than the " + largestUpload / 1_000_000
                        + " MB that can be sent. Name the file instead: lcdtrace view FILE.");
    }

    /** Sets all of the options or none, and reads the capture again. An empty value clears its option. */
    synchronized void change(Map<String, String> options) {
        requireIdle();
        settings = settingsWith(options);
        if (capture != null) {
            read(capture);
        }
    }

    private synchronized Settings settingsWith(Map<String, String> options) {
        Settings changed = settings;
        for (Map.Entry<String, String> option : options.entrySet()) {
            Setting setting = Setting.parse(option.getKey());
            if (!OPEN_TO_THE_PAGE.contains(setting)) {
                throw new InputException(setting.option() + " may name a file, so give it on the command line.");
            }
            changed = changed.with(setting, option.getValue().isBlank() ? null : option.getValue());
        }
        return changed;
    }

    private void requireIdle() {
        if (work != null || arriving != null || closed) {
            throw new Refusal(
                    HttpURLConnection.HTTP_CONFLICT, "A capture is still being read. Try again when that is done.");
        }
    }

    /** A capture that is refused stays the current one, so that other options can be tried on it. */
    private void read(CaptureFile file) {
        if (capture != null && !capture.equals(file)) {
            capture.discard();
        }
        capture = file;
        refusal = null;
        work = new Work("Opening " + file.name(), () -> Double.NaN);
        Settings given = settings;
        Thread reader = new Thread(() -> finish(attempt(file, given)), "lcdtrace-view");
        reader.setDaemon(true);
        reader.start();
    }

    /** Returns what went wrong, if anything did. */
    private @Nullable String attempt(CaptureFile file, Settings given) {
        try {
            index(file, given);
            return null;
        } catch (RuntimeException | OutOfMemoryError e) {
            String message = Refusal.wording(e);
            complaints.accept(message);
            return message;
        }
    }

    private void index(CaptureFile file, Settings given) {
        Timeline timeline = new Timeline();
        Timeline unused = timeline;
        try {
            CaptureFile.Opened reading = file.open(given.readOptions());
            Result result;
            try (Session session = Session.open(reading.capture(), given)) {
                report(new Work("Reading " + file.name(), reading.share()));
                result = session.run(timeline);
            }
            report(new Work("Indexing " + file.name(), () -> Double.NaN));
            Parts parts = new Parts(result, timeline);
            ByteSource summary = ByteSource.wrap(requireNonNull(parts.json("summary")));
            // Java makes the first part of each kind several times slower, and that is better paid here than in a move.
            Stream.of("spans", "rows", "state", "picture", "dots", "edges").forEach(name -> parts.json(name + "/0"));
            synchronized (partsLock) {
                Shown old = shown;
                shown = new Shown(
                        old == null ? 1 : old.number() + 1,
                        timeline,
                        parts,
                        summary,
                        result.session().allOptions());
                unused = old == null ? null : old.timeline();
            }
        } finally {
            if (unused != null) {
                unused.close();
            }
        }
    }

    private synchronized void report(Work step) {
        work = step;
    }

    private synchronized void finish(@Nullable String problem) {
        refusal = problem;
        work = null;
    }

    /** A page asks by the number of its result, so that it never mixes the parts of two. */
    byte @Nullable [] part(String result, String key) throws IOException {
        synchronized (partsLock) {
            Shown current = shown;
            if (current == null || !result.equals(Integer.toString(current.number()))) {
                throw new Refusal(HttpURLConnection.HTTP_GONE, "That result is not the current one. Reload the page.");
            }
            return key.equals("summary")
                    ? current.summary().read()
                    : current.parts().json(key);
        }
    }

    /** The Status of served.js. */
    synchronized byte[] status() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            Shown current = shown;
            double share = work == null ? Double.NaN : work.share().getAsDouble();
            json.writeStartObject();
            json.writeNumberField("result", current == null ? 0 : current.number());
            json.writeStringField("options", current == null ? null : current.options());
            json.writeStringField("capture", capture == null ? null : capture.name());
            json.writeStringField("work", work == null ? null : work.what());
            json.writeNumberField("share", Double.isFinite(share) ? share : -1);
            json.writeStringField("refusal", refusal);
            json.writeNumberField("largestUpload", largestUpload);
            json.writeArrayFieldStart("settings");
            for (Setting setting : OPEN_TO_THE_PAGE) {
                json.writeStartObject();
                json.writeStringField("name", setting.name());
                json.writeStringField("help", setting.help());
                json.writeStringField("value", Strings.nullToEmpty(settings.get(setting)));
                String[] usual = setting.usualValues().stream().distinct().toArray(String[]::new);
                json.writeFieldName("usual");
                json.writeArray(usual, 0, usual.length);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return bytes.toByteArray();
    }

    @Override
    public synchronized void close() {
        closed = true;
        Stream.of(capture, arriving).filter(Objects::nonNull).forEach(CaptureFile::discard);
        Shown last = shown;
        if (last != null) {
            last.timeline().close();
        }
    }
}
