package org.lcdtrace.internal.traces.csv;

import java.util.List;
import java.util.regex.Matcher;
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

    private static final int LOGIC_DECIMALS = 9;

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
                    "^-?\\d+\\.\\d+(?:e-\\d+)?,(?:.*,(?:read|write),(?:ack|nak)\\b|(?:read|write),(?:data|command),| ?(?:I2C|SPI),|.*\\(0x\\p{XDigit}{2}\\)|"
                            + SPI_CELLS + ")",
                    "Give Logic 1's raw samples instead: save the capture as a .logicdata file, or use Options > Export Data."),
            new Kind(
                    "^\\[+0x\\p{XDigit}{2}(?:[+-]|\\(0x)|^(?:I2C|SPI)>|^I2C START BIT|^(?:WRITE|READ): 0x\\p{XDigit}{2}",
                    "The Bus Pirate's terminal keeps no times: record the raw samples with a logic analyzer."));

    /** Saleae's HD44780 and Simple Parallel analyzers write this header, and so might any tool with one channel. */
    private static final Pattern VALUE_HEADER = Pattern.compile("(?i)\\W*Time \\[s]\\W+Value\\W*");

    private DecodedTables() {}

    /** Refuses the file if this line, from before any row of samples, belongs to such a list. */
    static void refuse(String file, long number, String line) {
        for (Kind kind : KINDS) {
            if (kind.line().matcher(line).find()) {
                throw refusal(file, number, kind.advice());
            }
        }
    }

    /** Whether only the rows below this line can tell decoded values from samples. */
    static boolean isValueHeader(String line) {
        return VALUE_HEADER.matcher(line).matches();
    }

    /** Decimal words look like a port's samples, so they count only beside times as long as Logic prints them. */
    static void refuseValues(String file, long number, List<String> rows) {
        Pattern timeAndValue = Pattern.compile("\"?-?\\d+(?:[.,](\\d+))?(?:[eE][-+]?\\d+)?\"?[,;\\t|] ?\"?(.*?)\"?");
        Pattern decoded = Pattern.compile(
                "(?i)(?:read|write)\\W+(?:data|command)\\b.*|0x\\p{XDigit}{4}|0b[01 ]{16,}|.*\\(0x\\p{XDigit}{4}\\)|'.+'");
        boolean words = false;
        boolean volts = false;
        for (String row : rows) {
            Matcher cells = timeAndValue.matcher(row);
            if (cells.matches()) {
                String value = cells.group(2);
                boolean longTime = cells.end(1) - cells.start(1) >= LOGIC_DECIMALS;
                words |= decoded.matcher(value).matches() || (longTime && !value.matches("(?i)[01xzhl]|true|false"));
                volts |= value.matches("[-+]?\\d+[.,]\\d.*");
            }
        }
        if (words && !volts) {
            throw refusal(
                    file,
                    number,
                    "Export the raw samples instead (in Logic 2: File > Export Raw Data; in Logic 1: Options > Export Data)."
                            + " If these are raw samples of a port, give the column Value another name.");
        }
    }

    private static InputException refusal(String file, long number, String advice) {
        return InputException.at(file, number, "a table of decoded bytes, which has no edges to check. " + advice);
    }
}
