package org.lcdtrace.internal.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** Writes dots as runs of one value, in which the instruction and the place each grow in even steps. */
final class DotRuns {
    private final JsonGenerator json;
    private int firstNumber;
    private int numberStep;
    private int firstDot;
    private int dotStep;
    private int count;
    private int runValue;

    DotRuns(JsonGenerator json) {
        this.json = json;
    }

    void add(int number, int dot, int value) throws IOException {
        if (count == 1 && value == runValue) {
            numberStep = number - firstNumber;
            dotStep = dot - firstDot;
        }
        if (count == 0
                || value != runValue
                || number != firstNumber + count * numberStep
                || dot != firstDot + count * dotStep) {
            flush();
            firstNumber = number;
            firstDot = dot;
            runValue = value;
        }
        count++;
    }

    void flush() throws IOException {
        if (count > 0) {
            json.writeNumber(firstNumber);
            json.writeNumber(numberStep);
            json.writeNumber(firstDot);
            json.writeNumber(dotStep);
            json.writeNumber(count);
            json.writeNumber(runValue);
        }
        count = 0;
        numberStep = 0;
        dotStep = 0;
    }
}
