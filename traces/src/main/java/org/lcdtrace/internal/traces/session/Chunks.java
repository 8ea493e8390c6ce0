package org.lcdtrace.internal.traces.session;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Numbered entries of an archive, read as one stream and checked against their checksums. */
final class Chunks extends InputStream {
    private final ZipFile zip;
    private final List<ZipEntry> entries = new ArrayList<>();
    private final CRC32 checksum = new CRC32();
    private int current = -1;
    private InputStream in = InputStream.nullInputStream();

    /** The entries named prefix + N, counting from the first number. One with the plain name stands for them all. */
    Chunks(ZipFile zip, String plainName, String prefix, int first) throws ZipException {
        this.zip = zip;
        for (int number = first; zip.getEntry(prefix + number) != null; number++) {
            entries.add(zip.getEntry(prefix + number));
        }
        long named = zip.stream()
                .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
                .count();
        if (named != entries.size()) {
            throw new ZipException("a block of samples is missing");
        }
        ZipEntry whole = zip.getEntry(plainName);
        if (entries.isEmpty() && whole != null) {
            entries.add(whole);
        }
    }

    long size() {
        return entries.stream().mapToLong(ZipEntry::getSize).sum();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        while (current < entries.size()) {
            int count = in.read(bytes, offset, length);
            if (count >= 0) {
                checksum.update(bytes, offset, count);
                return count;
            }
            in.close();
            if (current >= 0 && entries.get(current).getCrc() != checksum.getValue()) {
                throw new ZipException("a block of samples fails its checksum");
            }
            checksum.reset();
            if (++current < entries.size()) {
                in = zip.getInputStream(entries.get(current));
            }
        }
        return -1;
    }
}
