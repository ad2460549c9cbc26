package org.tieline.internal.json;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.tieline.internal.Limits;

/**
 * Decodes a JSON file as UTF-8, or as UTF-16 or UTF-32 where its first bytes say so. Unlike the JDK's reader it hands
 * over all the text before a bad byte, so that the parser knows the byte's line and column.
 */
final class TextReader extends Reader {
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).limit(0);
    private final CharsetDecoder decoder;
    private long total;
    private boolean ended;
    private boolean started;

    TextReader(InputStream in) throws IOException {
        this.in = in;
        byte[] head = in.readNBytes(4);
        bytes.put(head).flip();
        decoder = charset(head).newDecoder();
    }

    /** JSON starts with a byte-order mark or an ASCII character, whose zero bytes give the encoding away. */
    private static Charset charset(byte[] head) {
        if (head.length < 2) {
            return StandardCharsets.UTF_8;
        }
        boolean wide = head.length == 4;
        if (head[0] == 0 || (head[0] == (byte) 0xfe && head[1] == (byte) 0xff)) {
            return wide && head[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        if (head[1] == 0 || (head[0] == (byte) 0xff && head[1] == (byte) 0xfe)) {
            return wide && head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (!decode()) {
                return -1;
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    private boolean decode() throws IOException {
        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        if (chars.flip().hasRemaining()) {
            if (!started && chars.get(0) == BYTE_ORDER_MARK) {
                chars.get();
            }
            started = true;
            return true;
        }
        if (result.isError()) {
            throw new CharConversionException(String.format(
                    Locale.ROOT,
                    "the byte 0x%02X is not %s text; save the file as UTF-8",
                    bytes.get(bytes.position()) & 0xff,
                    decoder.charset().name()));
        }
        if (ended) {
            return false;
        }
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        total += count;
        if (total > Limits.MAX_FILE_BYTES) {
            throw new CharConversionException(JsonFile.TOO_LARGE);
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
