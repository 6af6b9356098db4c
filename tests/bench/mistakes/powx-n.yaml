# Written from the statement alone, and model-labelled.

- name: negates-int-min
  language: cpp
  verdict: WA
  fault: overflow
  cause: n is negated as an int before it is widened, which overflows for -2^31.
  lines: [7]
  source: |
    class Solution {
    public:
        double myPow(double x, int n) {
            long long e = n;
            if (n < 0) {
                x = 1 / x;
                e = -n;
            }
            double ans = 1;
            for (int bit = 0; (1LL << bit) <= e; bit++) {
                if ((e >> bit) & 1) ans *= x;
                x *= x;
            }
            return ans;
        }
    };

- name: odd-branch-returns-nothing
  language: python3
  verdict: RTE
  fault: missing-return
  cause: The helper returns None for an odd exponent, because that branch has no return.
  lines: [7, 14]
  source: |
    class Solution:
        def myPow(self, x: float, n: int) -> float:
            if n < 0:
                return self.helper(1 / x, -n)
            return self.helper(x, n)

        def helper(self, x, n):
            if n == 0:
                return 1.0
            half = self.helper(x, n // 2)
            if n % 2 == 0:
                return half * half
            else:
                half * half * x

- name: shifts-a-negative
  language: python3
  verdict: TLE
  fault: endless
  cause: A negative exponent shifted right stops at -1 and never reaches 0.
  lines: [6, 7, 8, 9, 10]
  source: |
    class Solution:
        def myPow(self, x: float, n: int) -> float:
            if n < 0:
                x = 1 / x
            result = 1.0
            while n != 0:
                if n & 1:
                    result *= x
                x *= x
                n >>= 1
            return result

- name: abs-of-min-value
  language: java
  verdict: WA
  fault: overflow
  cause: Math.abs of -2^31 is taken as an int and stays negative.
  lines: [3]
  source: |
    class Solution {
        public double myPow(double x, int n) {
            long e = Math.abs(n);
            double ans = 1.0;
            while (e > 0) {
                if (e % 2 == 1) {
                    ans = ans * x;
                }
                x = x * x;
                e = e / 2;
            }
            return n < 0 ? 1.0 / ans : ans;
        }
    }

- name: assigns-to-const
  language: javascript
  verdict: RTE
  fault: exception
  cause: For a negative exponent a const is assigned to, which throws a TypeError.
  lines: [12]
  source: |
    function fastPow(x, n) {
      if (n === 0) {
        return 1;
      }
      const half = fastPow(x, Math.floor(n / 2));
      return n % 2 === 0 ? half * half : half * half * x;
    }

    var myPow = function (x, n) {
      const result = fastPow(x, Math.abs(n));
      if (n < 0) {
        result = 1 / result;
      }
      return result;
    };

- name: signed-shift
  language: typescript
  verdict: WA
  fault: overflow
  cause: For n = -2^31 the exponent 2^31 turns negative under the 32-bit >> operator.
  lines: [10]
  source: |
    function myPow(x: number, n: number): number {
      let base = n < 0 ? 1 / x : x;
      let e = Math.abs(n);
      let product = 1;
      while (e > 0) {
        if (e % 2 === 1) {
          product *= base;
        }
        base *= base;
        e >>= 1;
      }
      return product;
    }
