// What the checks of a C or C++ program stand on: its lines, its orders and its report.
// Only names that a program cannot take for its own are used, so there is no `read` or `write` here.
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unwind.h>

#define MAX_EVENTS 150
#define MAX_FRAMES 64

extern char __executable_start[], __etext[];

/** What is known of one address in the program's code. */
struct place {
  /** 0 outside the user's source. */
  uint32_t line;
  /** The user's line that led here the first time that a check failed. */
  uint32_t blamed_line;
  uint64_t steps;
};

static struct place *places;
static uint32_t last_line;
static FILE *report;
static struct { unsigned long long max_steps; unsigned max_ms, altered_line; } orders;

static struct place *place_at(uintptr_t address) {
  int is_own = address >= (uintptr_t)__executable_start && address < (uintptr_t)__etext;
  return is_own && places ? &places[address - (uintptr_t)__executable_start] : NULL;
}

static void load_lines_and_orders(void) {
  places = calloc(__etext - __executable_start, sizeof *places);
  FILE *lines = fopen(LINES_PATH, "r"), *given = fopen(ORDERS_PATH, "r");
  report = fopen(REPORT_PATH, "w");
  if (!places || !lines || !given || !report) _Exit(1);
  if (fscanf(given, "%llu %u %u", &orders.max_steps, &orders.max_ms, &orders.altered_line) != 3) _Exit(1);
  uintptr_t start, end;
  for (unsigned line; fscanf(lines, "%lx %lx %u", &start, &end, &line) == 3;) {
    for (; start < end && place_at(start); start++) place_at(start)->line = line;
    if (line > last_line) last_line = line;
  }
  fclose(lines);
  fclose(given);
}

struct search { uint32_t line, frames; };

static _Unwind_Reason_Code look_at_frame(struct _Unwind_Context *frame, void *state) {
  struct search *search = state;
  int was_interrupted;
  uintptr_t address = _Unwind_GetIPInfo(frame, &was_interrupted);
  // A return address lies just after its call.
  struct place *place = place_at(was_interrupted ? address : address - 1);
  search->line = place ? place->line : 0;
  return search->line || ++search->frames == MAX_FRAMES ? _URC_END_OF_STACK : _URC_NO_REASON;
}

/** The innermost line of the user's that is running, or 0. */
static uint32_t running_line(void) {
  struct search search = {0, 0};
  _Unwind_Backtrace(look_at_frame, &search);
  return search.line;
}

/** `fields` continues a JSON object. */
static void report_event(const char *kind, uint32_t line, const char *fields, va_list values) {
  static int reported;
  if (!line || ++reported > MAX_EVENTS) return;
  fprintf(report, "{\"kind\":\"%s\",\"line\":%u", kind, line);
  vfprintf(report, fields, values);
  fputs("}\n", report);
  fflush(report);
}

/** Reports a check's first failure at `caller`, and gives the user's line. */
static uint32_t fail_at(void *caller, const char *kind, const char *fields, ...) {
  struct place *place = place_at((uintptr_t)caller - 1);
  // One place in a library's code serves many lines, but finding the line is too slow to do each time.
  if (place && place->blamed_line) return place->blamed_line;
  uint32_t line = running_line();
  if (place) place->blamed_line = line;
  va_list values;
  va_start(values, fields);
  report_event(kind, line, fields, values);
  va_end(values);
  return line;
}

#define FAIL(...) fail_at(__builtin_return_address(0), __VA_ARGS__)

struct digits { char text[42]; };

static struct digits digits_of(__int128 value) {
  unsigned __int128 size = value < 0 ? -(unsigned __int128)value : (unsigned __int128)value;
  const unsigned long long ten_to_19 = 10000000000000000000ull;
  unsigned long long high = size / ten_to_19, low = size % ten_to_19;
  const char *sign = value < 0 ? "-" : "";
  struct digits digits;
  if (high) snprintf(digits.text, sizeof digits.text, "%s%llu%019llu", sign, high, low);
  else snprintf(digits.text, sizeof digits.text, "%s%llu", sign, low);
  return digits;
}

#define DIGITS(value) digits_of(value).text
