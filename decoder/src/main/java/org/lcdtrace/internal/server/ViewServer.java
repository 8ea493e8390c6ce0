package org.lcdtrace.internal.server;

import static java.net.HttpURLConnection.HTTP_ACCEPTED;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.net.InetAddresses;
import com.google.common.primitives.Longs;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdtrace.internal.html.Page;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.text.PlainText;

/** Serves the viewer to this machine alone, and only to whoever has the token in its address. No request names a file. */
public final class ViewServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int THREADS = 8;
    private static final int LONGEST_FORM = 1 << 16;
    private static final Pattern PART = Pattern.compile("GET parts/(\\d+)/([a-z]+(?:/(?:last|\\d{1,9}))?)");
    private static final String JSON = "application/json";
    private static final String TEXT = "text/plain; charset=utf-8";

    private final String root = "/" + secret() + "/";
    private final Workbench workbench;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    /** Port 0 takes any free one. */
    public ViewServer(Workbench workbench, int port) {
        this.workbench = workbench;
        // Or each answer's body waits 40 ms for its head to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddresses.forString(LOOPBACK), port), 0);
        } catch (IOException e) {
            throw new InputException("cannot listen on port " + port + ": " + e.getMessage()
                    + ". Give another --port, or leave it out.");
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    private static String secret() {
        byte[] bytes = new byte[16];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** As browsers write it, which is without the default port. */
    private String host() {
        InetSocketAddress bound = server.getAddress();
        return bound.getAddress().getHostAddress() + (bound.getPort() == 80 ? "" : ":" + bound.getPort());
    }

    public String address() {
        return "http://" + host() + root;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String nonce = secret();
            Headers headers = exchange.getResponseHeaders();
            headers.set(
                    "Content-Security-Policy",
                    "default-src 'none'; script-src 'nonce-" + nonce + "'; style-src 'nonce-" + nonce
                            + "'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
            headers.set("Cache-Control", "no-store");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            try {
                serve(exchange, admit(exchange), nonce);
            } catch (RuntimeException | OutOfMemoryError e) {
                int status = e instanceof InputException ? HTTP_BAD_REQUEST : HTTP_INTERNAL_ERROR;
                send(
                        exchange,
                        e instanceof Refusal refusal ? refusal.status : status,
                        TEXT,
                        Refusal.wording(e).getBytes(UTF_8));
            }
        }
    }

    /** Returns the method, and the path after the token. The Host check stops a site whose name has been pointed at this machine. */
    private String admit(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        List<String> origin = headers.get("Origin");
        String path = Strings.nullToEmpty(exchange.getRequestURI().getRawPath());
        String token = path.substring(0, Math.min(path.length(), root.length()));
        if (!List.of(host()).equals(headers.get("Host"))
                || (origin != null && !origin.equals(List.of("http://" + host())))
                || !MessageDigest.isEqual(token.getBytes(UTF_8), root.getBytes(UTF_8))) {
            throw new Refusal(HTTP_FORBIDDEN, "Open the whole address that 'lcdtrace view' printed.");
        }
        return exchange.getRequestMethod() + " " + path.substring(root.length());
    }

    private void serve(HttpExchange exchange, String request, String nonce) throws IOException {
        switch (request) {
            case "GET " ->
                send(
                        exchange,
                        HTTP_OK,
                        "text/html; charset=utf-8",
                        Page.served(nonce).getBytes(UTF_8));
            case "GET status" -> send(exchange, HTTP_OK, JSON, workbench.status());
            case "POST capture" -> {
                Long size = Longs.tryParse(
                        Strings.nullToEmpty(exchange.getRequestHeaders().getFirst("Content-Length")));
                Map<String, String> options =
                        fields(Strings.nullToEmpty(exchange.getRequestURI().getRawQuery()));
                String name = Strings.nullToEmpty(options.remove("name"));
                workbench.upload(name, exchange.getRequestBody(), size == null ? -1 : size, options);
                send(exchange, HTTP_ACCEPTED, JSON, workbench.status());
            }
            case "POST options" -> {
                byte[] form = exchange.getRequestBody().readNBytes(LONGEST_FORM + 1);
                if (form.length > LONGEST_FORM) {
                    throw new Refusal(HTTP_ENTITY_TOO_LARGE, "The options are too long. Shorten them.");
                }
                workbench.change(fields(new String(form, UTF_8)));
                send(exchange, HTTP_ACCEPTED, JSON, workbench.status());
            }
            default -> {
                Matcher part = PART.matcher(request);
                byte[] json = part.matches() ? workbench.part(part.group(1), part.group(2)) : null;
                if (json == null) {
                    throw new Refusal(HTTP_NOT_FOUND, "There is nothing at this address.");
                }
                send(exchange, HTTP_OK, JSON, json);
            }
        }
    }

    private static Map<String, String> fields(String form) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String field : Splitter.on('&').omitEmptyStrings().split(form)) {
            String[] sides = field.split("=", 2);
            try {
                fields.put(
                        URLDecoder.decode(sides[0], UTF_8), sides.length < 2 ? "" : URLDecoder.decode(sides[1], UTF_8));
            } catch (IllegalArgumentException e) {
                throw new Refusal(HTTP_BAD_REQUEST, PlainText.quote(field) + " is not URL-encoded.");
            }
        }
        return fields;
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        boolean headOnly = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, headOnly ? -1 : body.length);
        if (!headOnly) {
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
