package org.lcdtrace.internal.protocols.controllers.unknown;
/**
 * How a frame's runs make up rows of bytes.
 *
 * @param lead the bytes at the start of each run that are no dots
 * @param tail likewise at its end
 * @param tileBytes if not 0, each run is a tile of this width, and the tiles stand side by side
 * @param reversed whether the last run comes first
 */
record Arrangement(int runLength, int runs, int lead, int tail, int tileBytes, boolean reversed, int rowBytes) {
    int kept() {
        return runLength - lead - tail;
    }

    int rows() {
        return kept() * runs / rowBytes;
    }
    /** Whether the bytes fill the rows, with none left over. */
    boolean isWhole() {
        return tileBytes == 0
                ? kept() * runs % rowBytes == 0
                : (kept() % tileBytes == 0 && rowBytes % tileBytes == 0 && runs % (rowBytes / tileBytes) == 0);
    }

    Arrangement withRowBytes(int count) {
        return new Arrangement(runLength, runs, lead, tail, tileBytes, reversed, count);
    }

    Arrangement withTiles(int bytes) {
        return new Arrangement(runLength, runs, lead, tail, bytes, reversed, rowBytes);
    }

    Arrangement backwards() {
        return new Arrangement(runLength, runs, lead, tail, tileBytes, true, rowBytes);
    }
    /** Where in the frame a row's byte is. */
    int index(int column, int row) {
        int run;
        int offset;
        if (tileBytes == 0) {
            int at = row * rowBytes + column;
            if (!reversed && lead + tail == 0) {
                return at;
            }
            run = at / kept();
            offset = at % kept();
        } else {
            int tileRows = kept() / tileBytes;
            run = row / tileRows * (rowBytes / tileBytes) + column / tileBytes;
            offset = row % tileRows * tileBytes + column % tileBytes;
        }
        return (reversed ? runs - 1 - run : run) * runLength + lead + offset;
    }
    /** What follows the packing in a layout's name. */
    String suffix() {
        return (tileBytes > 0 ? "+tiles" + tileBytes : "")
                + (reversed ? "+reversed" : "")
                + (lead + tail > 0 ? "+trim" + lead + "-" + tail : "");
    }
}
