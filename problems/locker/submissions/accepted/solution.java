import java.util.*;

public class Main {
    static final long MODULUS = 1_000_000_007L;
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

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

    static long bestProduct(long n) {
        if (n <= 3) return n;
        if (n % 3 == 0) return power(3, n / 3);
        if (n % 3 == 1) return 4 * power(3, n / 3 - 1) % MODULUS;
        return 2 * power(3, n / 3) % MODULUS;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int count = nextInt(); count > 0; count--) {
            long n = nextLong();
            output.append(bestProduct(n)).append('\n');
        }
        System.out.print(output);
    }
}
