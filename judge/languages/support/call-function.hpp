// Calls a function problem's method: each line of the input is an argument in JSON, and the result is the output.
#include <unistd.h>

namespace powjudge {

/** Set before the solution's own globals are, so that all it prints goes to error output. */
static FILE *const result_file = [] {
  FILE *file = fdopen(dup(1), "w");
  dup2(2, 1);
  setbuf(stdout, nullptr);
  return file;
}();

class Reader {
  std::string text{std::istreambuf_iterator<char>(std::cin), {}};
  const char *next = text.c_str();

  static void require(bool holds) {
    if (!holds) throw std::invalid_argument("The arguments must be JSON values of the method's types, one on each line");
  }

  bool take(std::string_view word) {
    while (std::isspace(static_cast<unsigned char>(*next))) next++;
    if (std::strncmp(next, word.data(), word.size()) != 0) return false;
    next += word.size();
    return true;
  }

  unsigned read_code_unit() {
    unsigned unit = 0;
    require(std::from_chars(next, next + strnlen(next, 4), unit, 16).ptr - next == 4);
    next += 4;
    return unit;
  }

  void read_escaped_character(std::string &value) {
    unsigned code = read_code_unit();
    if (code >> 10 == 0xd800 >> 10 && next[0] == '\\' && next[1] == 'u') {
      next += 2;
      code = 0x10000 + ((code & 0x3ff) << 10) + (read_code_unit() & 0x3ff);
    }
    int more_bytes = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    constexpr unsigned first_byte_marks[] = {0, 0xc0, 0xe0, 0xf0};
    value += char(first_byte_marks[more_bytes] | code >> 6 * more_bytes);
    while (more_bytes-- > 0) value += char(0x80 | (code >> 6 * more_bytes & 0x3f));
  }

public:
  template <class Number> requires std::is_arithmetic_v<Number> void read(Number &value) {
    // A long double holds every 64-bit integer, and reads one that is written as 1e9.
    char *end;
    value = std::is_same_v<Number, double> ? std::strtod(next, &end) : std::strtold(next, &end);
    require(end != next);
    next = end;
  }

  void read(bool &value) {
    value = take("true");
    require(value || take("false"));
  }

  void read(std::string &value) {
    require(take("\""));
    while (*next != '"') {
      char character = *next++;
      require(character != '\0');
      if (character != '\\') {
        value += character;
        continue;
      }
      char escape = *next++;
      require(escape != '\0');
      size_t index = std::string_view("bfnrt").find(escape);
      if (escape == 'u') read_escaped_character(value);
      else value += index == std::string_view::npos ? escape : "\b\f\n\r\t"[index];
    }
    next++;
  }

  void read(char &value) {
    std::string word;
    read(word);
    value = word[0];
  }

  template <class Item> void read(std::vector<Item> &values) {
    require(take("["));
    while (!take("]")) {
      require(values.empty() || take(","));
      Item item{};
      read(item);
      values.push_back(std::move(item));
    }
  }
};

inline void write_string(std::string_view value) {
  std::fputc('"', result_file);
  for (unsigned char character : value) {
    size_t index = std::string_view("\b\f\n\r\t\"\\").find(character);
    if (index != std::string_view::npos) std::fprintf(result_file, "\\%c", "bfnrt\"\\"[index]);
    else std::fprintf(result_file, character < 0x20 ? "\\u%04x" : "%c", character);
  }
  std::fputc('"', result_file);
}

/** The fewest digits that give the value back, with an exponent only where JavaScript would have one. */
inline void write_double(double value) {
  char digits[64] = {};
  bool is_ordinary = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e21);
  auto format = is_ordinary ? std::chars_format::fixed : std::chars_format::scientific;
  std::to_chars(digits, digits + sizeof digits - 1, value + 0.0, format);
  std::fputs(digits, result_file);
}

template <class Value> void write(const Value &value) {
  if constexpr (std::is_same_v<Value, bool>) {
    std::fputs(value ? "true" : "false", result_file);
  } else if constexpr (std::is_same_v<Value, char>) {
    write_string({&value, 1});
  } else if constexpr (std::is_floating_point_v<Value>) {
    write_double(value);
  } else if constexpr (std::is_integral_v<Value>) {
    std::fputs(std::to_string(value).c_str(), result_file);
  } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
    write_string(value);
  } else {
    const char *separator = "";
    std::fputc('[', result_file);
    for (const typename Value::value_type &item : value) {
      std::fputs(std::exchange(separator, ","), result_file);
      powjudge::write(item);
    }
    std::fputc(']', result_file);
  }
}

template <class Solution, class... Parameters> void call_with() {
  Reader reader;
  std::tuple<std::decay_t<Parameters>...> arguments;
  std::apply([&](auto &...each) { (reader.read(each), ...); }, arguments);
  auto *solution = new Solution();
  powjudge::write(std::apply([&](auto &...each) { return solution->POWJUDGE_METHOD(each...); }, arguments));
  std::fputc('\n', result_file);
  std::fflush(result_file);
}

template <class Solution, class Result, class Owner, class... Parameters>
void call_as_written(Result (Owner::*)(Parameters...)) {
  call_with<Solution, Parameters...>();
}

/** The method's own types are used where it has one set of them, and otherwise those that the problem declares. */
template <class Solution> void powjudge_call() {
  if constexpr (requires { call_as_written<Solution>(&Solution::POWJUDGE_METHOD); }) {
    call_as_written<Solution>(&Solution::POWJUDGE_METHOD);
  } else {
    call_with<Solution POWJUDGE_DECLARED_TYPES>();
  }
}

} // namespace powjudge
