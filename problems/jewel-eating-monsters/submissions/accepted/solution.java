import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    static long leftOver(long jewels, long factor, long nights, long modulus) {
        // So many nights take v to times * v + plus. At first it is one night.
        long times = factor % modulus, plus = (modulus - times) % modulus;
        jewels %= modulus;
        for (; nights > 0; nights /= 2) {
            if (nights % 2 == 1) jewels = (times * jewels + plus) % modulus;
            plus = (times * plus + plus) % modulus;
            times = times * times % modulus;
        }
        return jewels;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (long x = nextLong(); x > 0; x = nextLong()) {
            long a = nextLong(), n = nextLong(), c = nextLong();
            output.append(leftOver(x, a, n, c)).append('\n');
        }
        System.out.print(output);
    }
}
