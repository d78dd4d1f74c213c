package dev.indexical.lang.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes in one pass. The first two bytes tell UTF-16 from UTF-8, and a byte that is no UTF-8
 * counts as Windows-1252, so a file that mixes the two reads well too.
 */
final class LenientReader extends Reader {
  private static final int BUFFER_SIZE = 1 << 14;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).limit(0);
  private @Nullable CharsetDecoder decoder;
  private boolean exhausted;
  private boolean atStart = true;
  private boolean afterReturn;

  LenientReader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (length > 0 && !chars.hasRemaining()) {
      if (exhausted && !bytes.hasRemaining()) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void refill() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int count = exhausted ? 0 : in.readNBytes(bytes.array(), bytes.position(), wanted);
    exhausted = count < wanted;
    bytes.position(bytes.position() + count).flip();
    CharsetDecoder chosen = decoder == null ? detect().newDecoder() : decoder;
    decoder = chosen;
    chars.clear();
    // No byte gives more than one character, so the characters always have room.
    for (CoderResult result = chosen.decode(bytes, chars, exhausted);
        result.isError();
        result = chosen.decode(bytes, chars, exhausted)) {
      byte[] bad = new byte[result.length()];
      bytes.get(bad);
      boolean narrow = chosen.charset().equals(StandardCharsets.UTF_8);
      chars.put(narrow ? new String(bad, Charset.forName("windows-1252")) : "\uFFFD");
    }
    normalise();
  }

  private Charset detect() {
    if (bytes.remaining() < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = bytes.get(0) & 0xFF;
    int second = bytes.get(1) & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Drops a leading mark, and turns CR and CRLF into LF, in place. */
  private void normalise() {
    char[] text = chars.array();
    int end = chars.position();
    int kept = 0;
    for (int i = atStart && end > 0 && text[0] == BYTE_ORDER_MARK ? 1 : 0; i < end; i++) {
      char c = text[i];
      if (c != '\n' || !afterReturn) {
        text[kept++] = c == '\r' ? '\n' : c;
      }
      afterReturn = c == '\r';
    }
    atStart = false;
    chars.position(0).limit(kept);
  }
}
