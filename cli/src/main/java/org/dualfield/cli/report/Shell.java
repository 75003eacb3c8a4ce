package org.dualfield.cli.report;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes words so that a POSIX shell reads back the same ones. */
final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+:,./-][\\w@%+:,./=-]*");

  /** What neither a web page nor a copy from one would keep. */
  private static final Pattern UNSEEN = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");

  private Shell() {}

  static String quote(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    String quoted = "'" + word.replace("'", "'\\''") + "'";
    return UNSEEN
        .matcher(quoted)
        .replaceAll(found -> Matcher.quoteReplacement(bytes(found.group())));
  }

  /** Leaves the quotes for a character's bytes, and enters them again. */
  private static String bytes(String character) {
    byte[] utf8 = character.getBytes(StandardCharsets.UTF_8);
    return "'$'" + HexFormat.of().withPrefix("\\x").formatHex(utf8) + "''";
  }
}
