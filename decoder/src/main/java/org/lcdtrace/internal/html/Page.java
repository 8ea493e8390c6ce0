package org.lcdtrace.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.traces.text.SmallFiles;

/** The viewer as one HTML text. Its modules go in through an import map, so building it needs no bundler. */
public final class Page {
    /** The page loads nothing, and a report may not even try to. */
    private static final String OFFLINE_POLICY =
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline' data:\">";

    private Page() {}

    /** Its scripts and its style carry the nonce, which the modules inherit. */
    public static String served(String nonce) {
        return of(" nonce=\"" + nonce + "\"", "", "");
    }

    /** Takes each part's gzipped JSON, by its key. */
    public static String offline(Map<String, byte[]> gzippedParts) {
        return of(
                "",
                OFFLINE_POLICY,
                gzippedParts.entrySet().stream()
                        .map(part -> entry(part.getKey(), "", part.getValue()))
                        .collect(joining(",\n", "<script type=\"application/json\" id=\"parts\">{", "}</script>\n")));
    }

    private static String of(String nonce, String policy, String parts) {
        List<String> names = text("modules.txt")
                .lines()
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        String style = names.stream()
                .filter(name -> name.endsWith(".css"))
                .map(Page::text)
                .collect(joining());
        String imports = names.stream()
                .filter(name -> name.endsWith(".js"))
                .map(name -> entry("viewer/" + name, "data:text/javascript;base64,", bytes(name)))
                .collect(joining(",\n"));
        return text("page.html")
                .replace("<!-- head -->", policy + "<style" + nonce + ">" + style + "</style>")
                .replace(
                        "<!-- scripts -->",
                        parts + "<script type=\"importmap\"" + nonce + ">{\"imports\":{" + imports
                                + "}}</script>\n<script type=\"module\"" + nonce
                                + ">import 'viewer/main.js';</script>");
    }

    /** Keys are the project's own, and Base64 needs no escapes in JSON or HTML. */
    private static String entry(String key, String prefix, byte[] content) {
        return "\"" + key + "\":\"" + prefix + Base64.getEncoder().encodeToString(content) + "\"";
    }

    private static String text(String name) {
        return new String(bytes(name), UTF_8);
    }

    private static byte[] bytes(String name) {
        return SmallFiles.resource(Page.class, "viewer/" + name);
    }
}
