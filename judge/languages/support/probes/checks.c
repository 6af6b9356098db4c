// What a C or C++ program calls when it is built with checks: see gcc-checks.ts. These take the place of gcc's own
// sanitizer library, which stops at the first overflow or only prints it, and which could not count steps.
#include <limits.h>
#include <math.h>
#include <string.h>
#include <sys/syscall.h>

#include "report.h"
#include "steps.h"

#define LOW_BITS 0xffff
#define TWO_TO_53 9007199254740992.0
#define MAX_SCANNED_BYTES 255

/** The result nearest to the exact one that ends in the same bits, so that a remainder by 2 or 1024 stays the same. */
static __int128 altered(__int128 wrapped, int is_negative, __int128 largest) {
  return ((is_negative ? ~largest : largest) & ~(__int128)LOW_BITS) | (wrapped & LOW_BITS);
}

#define CHECKED(NAME, TYPE, LARGEST, OPERATOR, BUILT_IN) \
  TYPE NAME(TYPE left, TYPE right) { \
    TYPE got; \
    if (!BUILT_IN(left, right, &got)) return got; \
    struct place *place = place_at((uintptr_t)__builtin_return_address(0) - 1); \
    uint32_t line = place ? place->blamed_line : 0; \
    if (!line) { \
      line = FAIL("overflow", ",\"type\":\"" #TYPE "\",\"operands\":[\"%s\",\"%s\"],\"operator\":\"" #OPERATOR \
                  "\",\"got\":\"%s\"", DIGITS(left), DIGITS(right), DIGITS(got)); \
    } \
    if (!line || line != orders.altered_line) return got; \
    return altered(got, (long double)left OPERATOR right < 0, LARGEST); \
  }

/** With -ftrapv, gcc does signed arithmetic through functions of these names. */
#define CHECKED_TYPE(MODE, TYPE, LARGEST) \
  CHECKED(__addv##MODE##3, TYPE, LARGEST, +, __builtin_add_overflow) \
  CHECKED(__subv##MODE##3, TYPE, LARGEST, -, __builtin_sub_overflow) \
  CHECKED(__mulv##MODE##3, TYPE, LARGEST, *, __builtin_mul_overflow) \
  TYPE __negv##MODE##2(TYPE value) { return value == ~LARGEST ? __subv##MODE##3(0, value) : -value; } \
  TYPE __absv##MODE##2(TYPE value) { return value < 0 ? __negv##MODE##2(value) : value; }

CHECKED_TYPE(si, int, INT_MAX)
CHECKED_TYPE(di, long long, LLONG_MAX)
CHECKED_TYPE(ti, __int128, (__int128)(~(unsigned __int128)0 >> 1))

/** How the sanitizers describe a type, and a check on one or two of them. */
struct type { uint16_t kind, size_and_sign; char name[]; };
struct check { const char *file; uint32_t line, column; struct type *first, *second; };

static __int128 integer_of(const struct type *type, uintptr_t handle) {
  int bits = 1 << (type->size_and_sign >> 1), is_signed = type->size_and_sign & 1;
  if (bits > 64) return *(__int128 *)handle;
  return is_signed ? (__int128)((int64_t)(handle << (64 - bits)) >> (64 - bits)) : (__int128)handle;
}

static long double real_of(const struct type *type, uintptr_t handle) {
  union { uintptr_t handle; float narrow; double wide; } value = {handle};
  if (type->size_and_sign > 64) return *(long double *)handle;
  return type->size_and_sign == 32 ? value.narrow : value.wide;
}

void __ubsan_handle_out_of_bounds(struct check *check, uintptr_t index) {
  const char *bracket = strchr(check->first->name, '[');
  long long length = bracket ? atoll(bracket + 1) : 0;
  const char *fields = length ? ",\"operands\":[\"%s\",\"%lld\"]" : ",\"operands\":[\"%s\"]";
  FAIL("index", fields, DIGITS(integer_of(check->second, index)), length);
}

/** checks.hpp has the library's containers call these. */
void powjudge_bad_index(long long index, long long length) {
  FAIL("index", ",\"operands\":[\"%lld\",\"%lld\"]", index, length);
}

void powjudge_empty_container(void) { FAIL("empty", ""); }

void __ubsan_handle_divrem_overflow(struct check *check, uintptr_t left, uintptr_t right) {
  if (integer_of(check->first, right) != 0) return;
  FAIL("zero-division", ",\"operands\":[\"%s\"]", DIGITS(integer_of(check->first, left)));
  report_steps(0);
}

void __ubsan_handle_shift_out_of_bounds(struct check *check, uintptr_t left, uintptr_t right) {
  FAIL("shift", ",\"operands\":[\"%s\",\"%s\",\"%d\"]", DIGITS(integer_of(check->first, left)),
       DIGITS(integer_of(check->second, right)), 1 << (check->first->size_and_sign >> 1));
}

void __ubsan_handle_float_cast_overflow(struct check *check, uintptr_t value) {
  FAIL("bad-cast", ",\"operands\":[\"%.6Lg\"],\"type\":\"%s\"", real_of(check->first, value), check->second->name);
}

void __ubsan_handle_missing_return(struct check *check) {
  (void)check;
  FAIL("no-return", "");
  report_steps(0);
  _Exit(1);
}

double __real_pow(double, double);

double __wrap_pow(double base, double exponent) {
  double got = __real_pow(base, exponent), odd = fabs(base);
  if (!(fabs(got) > TWO_TO_53) || odd > TWO_TO_53 || exponent < 0 || exponent > TWO_TO_53) return got;
  if (base != (long long)base || exponent != (long long)exponent) return got;
  // A factor of 2 costs a double no digits.
  while ((long long)odd % 2 == 0) odd /= 2;
  if (isfinite(got) && __real_pow(odd, exponent) < TWO_TO_53) return got;
  uint32_t line = FAIL("rounding", ",\"operator\":\"pow\",\"operands\":[\"%.0f\",\"%.0f\"],\"got\":\"%.*g\"",
                       base, exponent, 40, got);
  return line && line == orders.altered_line ? nextafter(got, 0) : got;
}

#define MISREAD(value) FAIL("misread", ",\"operands\":[\"%lld\"],\"type\":\"int\"", value)

/** `istream >> long long` and `istream >> int`. */
void *_ZNSirsERx(void *stream, long long *value) __attribute__((weak));

void *__wrap__ZNSirsERi(void *stream, int *value) {
  long long wide = *value;
  _ZNSirsERx(stream, &wide);
  if (wide != (int)wide) MISREAD(wide);
  *value = wide > INT_MAX ? INT_MAX : wide < INT_MIN ? INT_MIN : wide;
  return stream;
}

/** The first number in `text` that a `%d` was too small for, or 0. It stops at whatever is not one whole word. */
static long long find_misread(const char *format, const char *text) {
  for (;;) {
    format += strspn(format, " \n\t");
    text += strspn(text, " \r\n\t");
    size_t length = *format == '%' ? strspn(format + 1, "lh") : 0;
    if (*format != '%' || !*text || !format[length + 1] || !strchr("dusf", format[length + 1])) return 0;
    long long value = strtoll(text, NULL, 10);
    if (format[1] == 'd' && value != (int)value) return value;
    format += length + 2;
    text += strcspn(text, " \r\n\t");
  }
}

long syscall(long number, ...);

int checked_scanf(const char *format, ...) {
  long start = strstr(format, "%d") ? ftell(stdin) : -1;
  va_list targets;
  va_start(targets, format);
  int count = vscanf(format, targets);
  va_end(targets);
  char text[MAX_SCANNED_BYTES + 1] = "";
  if (start < 0 || count <= 0 || syscall(SYS_pread64, fileno(stdin), text, MAX_SCANNED_BYTES, start) < 0) return count;
  long long value = find_misread(format, text);
  if (value) MISREAD(value);
  return count;
}

int __wrap___isoc99_scanf(const char *, ...) __attribute__((alias("checked_scanf")));
int __wrap___isoc23_scanf(const char *, ...) __attribute__((alias("checked_scanf")));
