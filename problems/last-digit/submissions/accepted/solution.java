import java.util.*;

public class Main {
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

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int count = nextInt(); count > 0; count--) {
            long a = nextLong(), b = nextLong();
            output.append(power(a, b, 10)).append('\n');
        }
        System.out.print(output);
    }
}
