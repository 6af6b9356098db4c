import java.math.BigInteger;
import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    // A product of two residues takes up to 120 bits.
    static BigInteger power(BigInteger base, long exponent, BigInteger modulus) {
        BigInteger result = BigInteger.ONE.mod(modulus);
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result = result.multiply(base).mod(modulus);
            base = base.multiply(base).mod(modulus);
        }
        return result;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int count = nextInt(); count > 0; count--) {
            long a = nextLong(), b = nextLong(), m = nextLong();
            output.append(power(BigInteger.valueOf(a), b, BigInteger.valueOf(m))).append('\n');
        }
        System.out.print(output);
    }
}
