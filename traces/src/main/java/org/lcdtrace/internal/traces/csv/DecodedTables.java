package org.lcdtrace.internal.traces.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.lcdtrace.internal.traces.InputException;

/** Knows the lists of decoded bytes that are easily taken for a capture, and what to export instead. */
final class DecodedTables {
    private record Kind(Pattern line, String advice) {
        Kind(String line, String advice) {
            this(Pattern.compile(line, Pattern.CASE_INSENSITIVE), advice);
        }
    }

    /** A packet's number, then MOSI and MISO, of which one may be left out. Raw samples have neither 0x nor quotes. */
    private static final String SPI_CELLS = "\\d*,(?!,$)(?:0x\\p{XDigit}+|'.{1,40}')?,(?:0x\\p{XDigit}+|'.{1,40}')?$";

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "analyzer name|decoded protocol|packet id|parity error|framing error|ack/nak|start_time.*duration",
                    "Export the raw samples instead (in Logic 2: File > Export Raw Data)."),
            new Kind(
                    "^Id, ?Time ?\\[[mun]?s], ?(?:[^,]*[a-z][^,]*:|(?:SPI|I2C|UART|Parallel)$)",
                    "Give DSView's raw samples instead: save the session as a .dsl file."),
            new Kind(
                    "^(?:\\d+-\\d+ )?[a-z][a-z0-9_]{1,30}-\\d{1,2}: (?:\\p{XDigit}{2}\\b|[01]$|start|stop|address|data|n?ack|read|write)|^\\d+-\\d+ [^:,]{1,30}: ",
                    "Give the raw samples instead: run sigrok-cli with -o capture.sr and without -P, or save the session in PulseView."),
            new Kind(
                    "^-?\\d+\\.\\d+(?:e-\\d+)?,(?:.*,(?:read|write),(?:ack|nak)\\b| ?(?:I2C|SPI),|.*\\(0x\\p{XDigit}{2}\\)|"
                            + SPI_CELLS + ")",
                    "Give Logic 1's raw samples instead: save the capture as a .logicdata file, or use Options > Export Data."),
            new Kind(
                    "^\\[+0x\\p{XDigit}{2}(?:[+-]|\\(0x)|^(?:I2C|SPI)>|^I2C START BIT|^(?:WRITE|READ): 0x\\p{XDigit}{2}",
                    "The Bus Pirate's terminal keeps no times: record the raw samples with a logic analyzer."));

    private DecodedTables() {}

    /** Refuses the file if this line, from before any row of samples, belongs to such a list. */
    static void refuse(String file, long number, String line) {
        for (Kind kind : KINDS) {
            if (kind.line().matcher(line).find()) {
                throw InputException.at(
                        file, number, "a table of decoded bytes, which has no edges to check. " + kind.advice());
            }
        }
    }
}
