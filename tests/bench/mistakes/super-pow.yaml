# Written from the statement alone, and model-labelled.

- name: fermat-on-composite
  language: python3
  verdict: WA
  fault: logic
  cause: The exponent is reduced modulo 1336, as if 1337 were prime.
  lines: [5, 7]
  source: |
    class Solution:
        def superPow(self, a, b):
            e = 0
            for digit in b:
                e = (e * 10 + digit) % 1336
            if e == 0:
                e = 1337 - 1
            return pow(a, e, 1337)

- name: base-not-reduced
  language: java
  verdict: WA
  fault: overflow
  cause: a is not reduced modulo 1337 before it is multiplied in an int.
  lines: [13]
  source: |
    class Solution {
        public int superPow(int a, int[] b) {
            int result = 1;
            for (int digit : b) {
                result = smallPow(result, 10) * smallPow(a, digit) % 1337;
            }
            return result;
        }

        int smallPow(int x, int k) {
            int r = 1;
            for (int i = 0; i < k; i++) {
                r = r * x % 1337;
            }
            return r;
        }
    }

- name: digits-joined-to-number
  language: javascript
  verdict: WA
  fault: precision
  cause: The digits are joined into a Number, which rounds a long exponent or makes it Infinity.
  lines: [7]
  source: |
    /**
     * @param {number} a
     * @param {number[]} b
     * @return {number}
     */
    var superPow = function (a, b) {
      const exponent = Number(b.join(""));
      const reduced = (exponent % 1140) + 1140;
      let ans = 1;
      a %= 1337;
      for (let i = 0; i < reduced; i++) {
        ans = (ans * a) % 1337;
      }
      return ans;
    };

- name: digits-from-the-wrong-end
  language: typescript
  verdict: WA
  fault: logic
  cause: The digits are taken least significant first, by a method that needs the most significant first.
  lines: [14]
  source: |
    const BASE = 1337;

    function pow(x: number, k: number): number {
      let r = 1;
      while (k-- > 0) {
        r = (r * (x % BASE)) % BASE;
      }
      return r;
    }

    function superPow(a: number, b: number[]): number {
      let ans = 1;
      while (b.length > 0) {
        const digit = b.pop() as number;
        ans = (pow(ans, 10) * pow(a, digit)) % BASE;
      }
      return ans;
    }
