package org.lcdtrace.internal.traces.session;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.Iterables;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcdtrace.internal.traces.text.PlainText;

/** What a Saleae session's meta.json says of its channels. Its layout has moved between versions. */
final class SalSettings {
    private static final int MOST_BYTES = 32 << 20;
    private static final int MOST_VALUES = 200_000;
    /** All else is skipped, since an analyzer's results can be large. */
    private static final Set<String> WANTED = Set.of(
            "data",
            "session",
            "rowsSettings",
            "channelSettings",
            "name",
            "channel",
            "type",
            "index",
            "deviceChannel",
            "digitalTriggerTime",
            "timeManager",
            "t0",
            "analyzers",
            "settings",
            "setting",
            "title",
            "value");
    /** The analyzers' titles for their inputs, where those are not the pins' names with "Signal" after them. */
    private static final Map<String, String> SPI_TITLES = Map.of("Clock", "SCLK", "Enable", "CS", "MOSI", "MOSI");

    /** By channel number. */
    final Map<Integer, String> names = new HashMap<>();

    final Map<Integer, String> pins = new HashMap<>();
    /** The time of sample 0 is this much before zero, in seconds. */
    final double trigger;

    private int values;

    SalSettings(InputStream in) throws IOException {
        Object root;
        try (JsonParser json = new JsonFactory().createParser(ByteStreams.limit(in, MOST_BYTES))) {
            json.nextToken();
            root = tree(json);
        }
        Object data = at(root, "data") instanceof Map<?, ?> newer ? newer : at(root, "session");
        for (Object row : Iterables.concat(list(at(data, "rowsSettings")), list(at(data, "channelSettings")))) {
            Object channel = at(row, "channel") instanceof Map<?, ?> own ? own : row;
            Object number = at(channel, "deviceChannel") instanceof Double own ? own : at(channel, "index");
            if (at(channel, "type").equals("Digital")
                    && number instanceof Double index
                    && at(row, "name") instanceof String name
                    && !name.isBlank()) {
                names.put(index.intValue(), PlainText.of(name));
            }
        }
        list(at(data, "analyzers")).forEach(this::addPins);
        trigger = at(at(at(data, "timeManager"), "t0"), "type").equals("trigger")
                        && at(data, "digitalTriggerTime") instanceof Double seconds
                ? Math.max(0, seconds)
                : 0;
    }

    private void addPins(Object analyzer) {
        Object type = at(analyzer, "type");
        for (Object setting : list(at(analyzer, "settings"))) {
            String title = String.valueOf(at(setting, "title"));
            String pin = type.equals("SPI")
                    ? SPI_TITLES.get(title)
                    : type.equals("I2C") || type.equals("HD44780") ? title.replaceFirst(" Signal$", "") : null;
            Object input = at(setting, "setting");
            if (pin != null
                    && at(input, "type").equals("Channel")
                    && at(input, "value") instanceof Double channel
                    && !pins.containsValue(pin)) {
                pins.putIfAbsent(channel.intValue(), pin);
            }
        }
    }

    /** A missing value is an empty list. */
    private static Object at(Object node, String key) {
        return node instanceof Map<?, ?> map && map.get(key) != null ? map.get(key) : List.of();
    }

    private static List<?> list(Object node) {
        return node instanceof List<?> list ? list : List.of();
    }

    private Object tree(JsonParser json) throws IOException {
        if (++values > MOST_VALUES || json.currentToken() == null) {
            throw new JsonParseException(json, "too many settings, or none");
        }
        if (json.isExpectedStartObjectToken()) {
            Map<String, Object> fields = new HashMap<>();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                json.nextToken();
                if (WANTED.contains(field)) {
                    fields.put(field, tree(json));
                } else {
                    json.skipChildren();
                }
            }
            return fields;
        }
        if (json.isExpectedStartArrayToken()) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(tree(json));
            }
            return items;
        }
        return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
    }
}
