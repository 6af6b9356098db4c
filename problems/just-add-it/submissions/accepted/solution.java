import java.util.*;

public class Main {
    static final long MODULUS = 10_000_007L;
    static StringTokenizer tokens;

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    static long power(long base, long exponent) {
        long result = 1;
        base %= MODULUS;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result = result * base % MODULUS;
            base = base * base % MODULUS;
        }
        return result;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (long n = nextLong(); n > 0; n = nextLong()) {
            long k = nextLong();
            long last = power(n, k) + power(n, n);
            long previous = power(n - 1, k) + power(n - 1, n - 1);
            output.append((last + 2 * previous) % MODULUS).append('\n');
        }
        System.out.print(output);
    }
}
