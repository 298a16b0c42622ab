/* Writes replies. Nothing here allocates, as it also runs in signal handlers. */

enum { KEPT_OF_A_FLOOD = 5000 };

static char outgoing[1 << 16];
static size_t waiting;

static void flush_reply(void) {
  for (size_t sent = 0; sent < waiting;) {
    long count = write(replies, outgoing + sent, waiting - sent);
    if (count <= 0) _exit(2);
    sent += count;
  }
  waiting = 0;
}

static void put_byte(char byte) {
  if (waiting == sizeof outgoing) flush_reply();
  outgoing[waiting++] = byte;
}

static void put(const char *text) {
  while (*text) put_byte(*text++);
}

static void send_line(const char *text) {
  put(text);
  put_byte('\n');
  flush_reply();
}

static void put_escaped(const char *text, long length) {
  for (long at = 0; at < length; at++) {
    unsigned char byte = text[at];
    if (byte >= ' ' && byte != '"' && byte != '\\') {
      put_byte(byte);
    } else {
      put("\\u00");
      put_byte("0123456789abcdef"[byte / 16]);
      put_byte("0123456789abcdef"[byte % 16]);
    }
  }
}

static void put_number(double value) {
  char digits[32];
  if (!(fabs(value) < 1e9) || value != (int)value) {
    snprintf(digits, sizeof digits, "%.17g", isfinite(value) ? value : 0);
    char *comma = strchr(digits, ','); // The program may have set a locale.
    if (comma) *comma = '.';
    put(digits);
    return;
  }
  int count = 0;
  for (int rest = abs((int)value); rest > 0 || count == 0; rest /= 10) digits[count++] = '0' + rest % 10;
  if (value < 0) put_byte('-');
  while (count > 0) put_byte(digits[--count]);
}

static void put_numbers(const char *before, const double *values, long count) {
  put(before);
  put_byte('[');
  for (long at = 0; at < count; at++) {
    if (at > 0) put_byte(',');
    put_number(values[at]);
  }
  put_byte(']');
}

static void put_field(const char *before, int value) {
  if (value == UNKNOWN) return;
  put(before);
  put_number(value);
}

static void put_shapes(long count) {
  put(",\"shapes\":[");
  for (const struct shape *shape = drawn.shapes; shape < drawn.shapes + count; shape++) {
    put(shape == drawn.shapes ? "{\"call\":\"" : ",{\"call\":\"");
    put(shape->call);
    put("\",\"kind\":\"");
    put(shape->kind);
    put_numbers("\",\"points\":", drawn.points + 2 * shape->first, 2 * shape->count);
    if (shape->after > 0) put_field(",\"after\":", shape->after);
    if (shape->colour != INK) put_field(",\"colour\":", shape->colour);
    put_field(",\"surface\":", shape->surface);
    if (shape->filled) put(",\"filled\":true");
    put("}");
  }
  put("]");
}

static int is_moved(const double *placement) {
  static const double AS_GIVEN[] = UNPLACED;
  for (int at = 0; at < 6; at++) {
    if (placement[at] != AS_GIVEN[at]) return 1;
  }
  return 0;
}

static void put_view(const struct view *view) {
  put(",\"view\":{\"library\":\"");
  put(view->library);
  put("\",\"width\":");
  put_number(view->width);
  put(",\"height\":");
  put_number(view->height);
  if (view->projected) put_numbers(",\"world\":", view->world, 4);
  put_field(",\"background\":", view->background);
  if (is_moved(drawn.placement)) put_numbers(",\"placement\":", drawn.placement, 6);
  put(view->y_down ? ",\"yDown\":true}" : "}");
}

static long printed(void) { return lseek(prints, 0, SEEK_CUR); }

static void put_prints(long length) {
  char block[4096];
  put(",\"prints\":\"");
  lseek(prints, 0, SEEK_SET);
  for (long count; length > 0 && (count = read(prints, block, sizeof block)) > 0; length -= count) {
    put_escaped(block, count < length ? count : length);
  }
  put("\"");
}

static long at_most(long count, long most) { return count < most ? count : most; }

/* `kind` is that of a failure, or null. */
static void send_answer(const char *kind, const char *message) {
  long most = kind ? KEPT_OF_A_FLOOD : LONG_MAX, length = printed();
  put_numbers("{\"pixels\":", drawn.pixels, 3 * at_most(drawn.pixel_count, most));
  if (drawn.shape_count > 0) put_shapes(at_most(drawn.shape_count, most));
  if (drawn.returned_count > 0) put_numbers(",\"returned\":", drawn.returned, 2 * at_most(drawn.returned_count, most));
  if (drawn.view.library) put_view(&drawn.view);
  if (length > 0) put_prints(at_most(length, most));
  if (kind) {
    put(",\"failure\":{\"kind\":\"");
    put(kind);
    put("\",\"message\":\"");
    put_escaped(message, strlen(message));
    put("\"}");
  }
  send_line("}");
  progress->answered++;
  progress->stopped = kind && strcmp(kind, "exception") != 0 && strcmp(kind, "bad-value") != 0;
}
