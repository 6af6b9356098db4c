import java.util.*;

public class Main {
    static final long[] factorials = new long[1_000_001];
    static long prime;
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    static long power(long base, long exponent, long modulus) {
        long result = 1 % modulus;
        base %= modulus;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result = result * base % modulus;
            base = base * base % modulus;
        }
        return result;
    }

    // By Lucas's theorem, a digit in base p at a time.
    static long choose(long n, long k) {
        long result = 1;
        for (; k > 0; n /= prime, k /= prime) {
            int top = (int) (n % prime), bottom = (int) (k % prime);
            if (bottom > top) return 0;
            long below = factorials[bottom] * factorials[top - bottom];
            result = result * factorials[top] % prime * power(below, prime - 2, prime) % prime;
        }
        return result;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        int count = nextInt();
        prime = nextLong();
        factorials[0] = 1;
        for (int factor = 1; factor < factorials.length; factor++)
            factorials[factor] = factorials[factor - 1] * factor % prime;
        while (count-- > 0) output.append(choose(nextLong(), nextLong())).append('\n');
        System.out.print(output);
    }
}
