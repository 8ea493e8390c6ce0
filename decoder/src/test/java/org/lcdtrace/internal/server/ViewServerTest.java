package org.lcdtrace.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.settings.Settings;

class ViewServerTest {
    private static final Path KILN = Path.of("../traces/samples/hd44780-16x2-kiln.vcd");
    private static final int LIMIT = 1_000_000;

    @TempDir
    Path uploads;

    private final List<String> complaints = new ArrayList<>();
    private Workbench workbench;
    private ViewServer server;
    private URI address;

    @BeforeEach
    void start() {
        workbench = new Workbench(Settings.NONE, uploads, LIMIT, complaints::add);
        server = new ViewServer(workbench, 0);
        address = URI.create(server.address());
    }

    @AfterEach
    void stop() {
        server.close();
        workbench.close();
    }

    /** Java's HTTP clients will not send a Host of the caller's choice. */
    private String send(String request, String headers, String body) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers + "Connection: close\r\n\r\n" + body).getBytes(UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private String host() {
        return "Host: " + address.getAuthority() + "\r\n";
    }

    private String get(String path) throws IOException {
        return send("GET " + address.getPath() + path, host(), "");
    }

    private String post(String path, String body) throws IOException {
        return send(
                "POST " + address.getPath() + path,
                host() + "Content-Length: " + body.getBytes(UTF_8).length + "\r\n",
                body);
    }

    private String settled() throws IOException {
        String status = get("status");
        while (!status.contains("\"work\":null")) {
            assertThat(status).startsWith("HTTP/1.1 200");
            status = get("status");
        }
        return status;
    }

    private List<Path> stored() throws IOException {
        try (Stream<Path> files = Files.list(uploads)) {
            return files.toList();
        }
    }

    @Test
    void itIsBoundToLoopbackAndEachServerHasItsOwnToken() {
        assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        try (ViewServer other = new ViewServer(workbench, 0)) {
            assertThat(other.address()).doesNotContain(address.getPath());
        }
    }

    @Test
    void thePageRunsOnlyItsOwnScripts() throws IOException {
        String page = get("");
        Matcher nonce = Pattern.compile("default-src 'none'; script-src 'nonce-(\\w+)';")
                .matcher(page);
        assertThat(nonce.find()).isTrue();
        assertThat(page).contains("<script type=\"module\" nonce=\"" + nonce.group(1));
        assertThat(get("")).doesNotContain(nonce.group(1));
    }

    @Test
    void anotherTokenHostOrOriginIsRefused() throws IOException {
        String status = "GET " + address.getPath() + "status";
        assertThat(send(status, host() + "Origin: http://" + address.getAuthority() + "\r\n", ""))
                .startsWith("HTTP/1.1 200");
        assertThat(List.of(
                        send("GET /", host(), ""),
                        send("GET /" + "0".repeat(32) + "/status", host(), ""),
                        send(status, "", ""),
                        send(status, "Host: other.invalid:" + address.getPort() + "\r\n", ""),
                        send(status, host() + "Origin: null\r\n", ""),
                        send("POST " + address.getPath() + "options", host() + "Origin: http://other.invalid\r\n", "")))
                .allSatisfy(
                        answer -> assertThat(answer).startsWith("HTTP/1.1 403").doesNotContain(address.getPath()));
    }

    @Test
    void noRequestCanNameAFile() throws IOException {
        Path own = Files.writeString(uploads.resolve("own.txt"), "--module hd44780-16x2");
        assertThat(get("../" + own)).startsWith("HTTP/1.1 404");
        assertThat(post("options", "timing=" + own)).startsWith("HTTP/1.1 400").contains("on the command line");
        assertThat(post("capture?Timings=" + own, ""))
                .startsWith("HTTP/1.1 400")
                .contains("on the command line");
        assertThat(post("options", "module=@" + own)).contains("is not a module");
        post("capture?name=" + KILN, "");
        assertThat(settled()).contains("the file is empty");
    }

    @Test
    void anUploadIsKeptOnlyWhileItIsTheCapture() throws IOException {
        post("capture?name=first.vcd", Files.readString(KILN));
        settled();
        post("capture?name=second.vcd", Files.readString(KILN));
        assertThat(settled()).contains("\"result\":2");
        assertThat(get("parts/2/summary")).contains("\"capture\":\"second.vcd\"");
        assertThat(get("parts/1/summary")).startsWith("HTTP/1.1 410");
        assertThat(get("parts/2/rows/999")).startsWith("HTTP/1.1 404");
        assertThat(stored()).hasSize(1);
        workbench.close();
        assertThat(stored()).isEmpty();
    }

    @Test
    void anUploadThatIsTooLargeOrCutShortLeavesNothing() throws IOException {
        String request = "POST " + address.getPath() + "capture?name=big.vcd";
        assertThat(send(request, host() + "Content-Length: " + (LIMIT + 1) + "\r\n", ""))
                .contains("big.vcd: more than the 1 MB");
        assertThat(send(request, host() + "Content-Length: 100\r\n", "half")).startsWith("HTTP/1.1 400");
        assertThatThrownBy(() -> workbench.upload("unsized", new ByteArrayInputStream(new byte[LIMIT + 1])))
                .hasMessageContaining("more than the 1 MB");
        assertThat(stored()).isEmpty();
    }

    @Test
    void aRefusalKeepsTheLastResultAndOtherOptionsCanBeTried() throws IOException {
        workbench.open(KILN);
        settled();
        assertThat(post("options", "symptom=blank&rotate=45")).contains("--rotate: ");
        assertThat(settled()).doesNotContain("\"value\":\"blank\"");
        post("options", "pins=E%3Dnowhere");
        assertThat(settled()).contains("\"result\":1").doesNotContain("\"refusal\":null");
        assertThat(complaints).singleElement().asString().contains("nowhere");
        assertThat(get("parts/1/rows/0")).startsWith("HTTP/1.1 200");
        post("options", "pins=");
        assertThat(settled()).contains("\"result\":2", "\"refusal\":null");
        workbench.close();
        assertThat(KILN).exists();
    }

    @Test
    void theCommandRefusesABusyPortAndAMissingFile() {
        Runs.Run busy = Runs.cli("view", "--no-browser", "--port", address.getPort());
        assertThat(busy.status()).isEqualTo(2);
        assertThat(busy.err()).contains("cannot listen on port");
        assertThat(Runs.cli("view", "--no-browser", uploads.resolve("none.vcd")).err())
                .contains("no such file");
    }
}
