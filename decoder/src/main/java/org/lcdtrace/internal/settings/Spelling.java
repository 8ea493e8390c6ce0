package org.lcdtrace.internal.settings;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Matches what people type to the name of an option or of a value. */
public final class Spelling {
    private static final Map<String, String> SYNONYMS = Map.of(
            "i2caddr",
            "i2caddress",
            "addr",
            "i2caddress",
            "address",
            "i2caddress",
            "rotation",
            "rotate",
            "vcc",
            "vdd",
            "samplingrate",
            "samplerate",
            "out",
            "output");

    private Spelling() {}

    /** The name that was meant, whatever the case, the hyphens and underscores, the plural or the American spelling. */
    public static Optional<String> among(Collection<String> names, String typed) {
        if (names.contains(typed)) {
            return Optional.of(typed);
        }
        String key = key(typed);
        return names.stream().filter(name -> key(name).equals(key)).findFirst();
    }

    private static String key(String word) {
        String bare = CharMatcher.anyOf("-_ ")
                .removeFrom(word.strip().toLowerCase(Locale.ROOT))
                .replace("color", "colour")
                .replace('×', 'x');
        String key = SYNONYMS.getOrDefault(bare, bare);
        // A name as short as "cs" is no plural.
        return key.length() > 2 && key.endsWith("s") ? key.substring(0, key.length() - 1) : key;
    }
}
