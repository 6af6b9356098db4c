// Textbook binary exponentiation, as a contestant would write it: a constant modulus and `%` after each product.
// Usage: engine-baseline powers|matrix < input. Prints the milliseconds spent computing, then a checksum.
#include <chrono>
#include <iostream>
#include <string>
#include <vector>

using Row = std::vector<long long>;
using Matrix = std::vector<Row>;
using Clock = std::chrono::steady_clock;

const long long MODULUS = 1000000007;

long long power(long long base, long long exponent) {
  long long result = 1;
  base %= MODULUS;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = result * base % MODULUS;
    base = base * base % MODULUS;
  }
  return result;
}

Matrix multiply(const Matrix& left, const Matrix& right) {
  const size_t size = left.size();
  Matrix product(size, Row(size));
  // Of the two usual loop orders this is the faster, as it reads along rows.
  for (size_t row = 0; row < size; row++) {
    for (size_t via = 0; via < size; via++) {
      for (size_t column = 0; column < size; column++) {
        product[row][column] = (product[row][column] + left[row][via] * right[via][column]) % MODULUS;
      }
    }
  }
  return product;
}

Matrix power(Matrix base, long long exponent) {
  Matrix result(base.size(), Row(base.size()));
  for (size_t index = 0; index < base.size(); index++) result[index][index] = 1;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = multiply(result, base);
    if (exponent > 1) base = multiply(base, base);
  }
  return result;
}

Row readRow(size_t length) {
  Row row(length);
  for (long long& value : row) std::cin >> value;
  return row;
}

void report(Clock::time_point start, const Matrix& results) {
  const std::chrono::duration<double, std::milli> elapsed = Clock::now() - start;
  long long checksum = 0;
  for (const Row& row : results) {
    for (long long value : row) checksum = (checksum * 31 + value) % MODULUS;
  }
  std::cout << elapsed.count() << ' ' << checksum << '\n';
}

// Input: the count, all the bases, all the exponents.
void runPowers() {
  size_t count;
  std::cin >> count;
  const Row bases = readRow(count);
  const Row exponents = readRow(count);
  Matrix results(1, Row(count));
  const auto start = Clock::now();
  for (size_t index = 0; index < count; index++) results[0][index] = power(bases[index], exponents[index]);
  report(start, results);
}

// Input: the size, the exponent, the rows.
void runMatrix() {
  size_t size;
  long long exponent;
  std::cin >> size >> exponent;
  Matrix matrix(size);
  for (Row& row : matrix) row = readRow(size);
  const auto start = Clock::now();
  report(start, power(matrix, exponent));
}

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  const std::string work = argc == 2 ? argv[1] : "";
  if (work == "powers") {
    runPowers();
  } else if (work == "matrix") {
    runMatrix();
  } else {
    std::cerr << "usage: engine-baseline powers|matrix < input\n";
    return 2;
  }
}
