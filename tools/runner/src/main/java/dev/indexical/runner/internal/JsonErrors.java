package dev.indexical.runner.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words Jackson's syntax errors for someone who writes data, not a program. */
final class JsonErrors {
  private static final Pattern CULPRIT =
      Pattern.compile("^Unexpected character \\('(.)'|^Unrecognized token '([^']*)'");
  private static final Pattern FOR_PROGRAMMERS =
      Pattern.compile(
          "(?s) \\(code [^)]*\\)|(: enable | \\(for |: was expecting \\(JSON| \\(not recog|: expected a valid).*");

  private JsonErrors() {}

  static String reason(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the JSON ends too soon";
    }
    String plain =
        FOR_PROGRAMMERS
            .matcher(message)
            .replaceAll("")
            .replaceFirst("\\(('.')\\)", "$1")
            .replace(": was expecting ", "; expected ");
    return "this is not JSON: " + Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
  }

  /**
   * Advice for what MiniZinc, Python or a word processor would write.
   *
   * @param begun whether the file's opening brace has been read
   */
  static @Nullable String repair(JsonProcessingException failure, boolean begun) {
    Matcher found = CULPRIT.matcher(failure.getOriginalMessage());
    if (!found.find()) {
      return null;
    }
    if (!begun) {
      return "a data file holds one object, such as {\"n\": 8}; MiniZinc's .dzn is not read";
    }
    return switch (found.group(1) != null ? found.group(1) : found.group(2)) {
      case "'", "\u2018", "\u2019", "\u201C", "\u201D" -> "write strings in plain \" marks";
      case "True", "False", "TRUE", "FALSE" -> "write true and false in lower case";
      case "%", "#" -> "start comments with //";
      case "." -> "write the range 1..5 as {\"set\": [[1, 5]]}, and numbers without a point";
      default -> null;
    };
  }
}
