# Written from the statement alone, and model-labelled.

- name: product-of-two-ints
  language: cpp
  verdict: WA
  fault: overflow
  cause: The two powers are returned as int and multiplied as int.
  lines: [16]
  source: |
    class Solution {
    public:
        const int mod = 1e9 + 7;

        int power(long long x, long long y) {
            if (y == 0) return 1;
            long long half = power(x, y / 2);
            half = half * half % mod;
            if (y % 2 == 1) half = half * x % mod;
            return half;
        }

        int countGoodNumbers(long long n) {
            int even = power(5, (n + 1) / 2);
            int odd = power(4, n / 2);
            return (even * odd) % mod;
        }
    };

- name: float-modulus
  language: python3
  verdict: WA
  fault: precision
  cause: The modulus 1e9 + 7 is a float, so the residues become floats and their products are rounded.
  lines: [9, 10, 16]
  source: |
    class Solution:
        def countGoodNumbers(self, n: int) -> int:
            mod = 1e9 + 7

            def power(x, y):
                res = 1
                while y:
                    if y & 1:
                        res = (res * x) % mod
                    x = (x * x) % mod
                    y >>= 1
                return res

            evens = power(5, (n + 1) // 2)
            odds = power(4, n // 2)
            return int(evens * odds % mod)

- name: squares-without-modulus
  language: python3
  verdict: TLE
  fault: huge-integer
  cause: The base is squared without being reduced, so its length doubles in every round.
  lines: [9, 10, 11, 12, 13]
  source: |
    MOD = 10**9 + 7


    class Solution:
        def countGoodNumbers(self, n: int) -> int:
            pairs = n // 2
            ans = 5 if n % 2 else 1
            base = 20
            while pairs > 0:
                if pairs % 2 == 1:
                    ans = ans * base % MOD
                base = base * base
                pairs //= 2
            return ans

- name: cast-before-halving
  language: java
  verdict: WA
  fault: overflow
  cause: n is cast to int, which drops its high bits.
  lines: [5, 6]
  source: |
    class Solution {
        private static final long MOD = 1_000_000_007;

        public int countGoodNumbers(long n) {
            int odd = (int) n / 2;
            int even = (int) n - odd;
            return (int) (pow(5, even) * pow(4, odd) % MOD);
        }

        private long pow(long base, int e) {
            long ans = 1;
            while (e > 0) {
                if (e % 2 == 1) ans = ans * base % MOD;
                base = base * base % MOD;
                e /= 2;
            }
            return ans;
        }
    }

- name: shift-on-large-exponent
  language: javascript
  verdict: WA
  fault: overflow
  cause: The >> operator cuts an exponent of up to 5 * 10^14 to 32 bits.
  lines: [8]
  source: |
    var countGoodNumbers = function (n) {
      const MOD = 1000000007n;
      const modPow = (base, exp) => {
        let res = 1n;
        while (exp > 0) {
          if (exp % 2 === 1) res = (res * base) % MOD;
          base = (base * base) % MOD;
          exp = exp >> 1;
        }
        return res;
      };
      const even = Math.ceil(n / 2);
      const odd = Math.floor(n / 2);
      return Number((modPow(5n, even) * modPow(4n, odd)) % MOD);
    };

- name: dial-by-dial
  language: typescript
  verdict: TLE
  fault: slow
  cause: The count is multiplied once for every dial.
  lines: [4, 5, 6, 7]
  grows: { n: 1 }
  source: |
    function countGoodNumbers(n: number): number {
      const MOD = 1_000_000_007;
      let count = 1;
      for (let position = 0; position < n; position++) {
        const choices = position % 2 === 0 ? 5 : 4;
        count = (count * choices) % MOD;
      }
      return count;
    }
