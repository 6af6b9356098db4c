import java.math.BigInteger;
import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static BigInteger nextNumber() {
        return new BigInteger(tokens.nextToken());
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int count = nextInt(); count > 0; count--) {
            BigInteger p = nextNumber(), q = nextNumber(), exponent = nextNumber(), ciphertext = nextNumber();
            BigInteger totient = p.subtract(BigInteger.ONE).multiply(q.subtract(BigInteger.ONE));
            BigInteger key = exponent.modInverse(totient);
            output.append(key + " " + ciphertext.modPow(key, p.multiply(q)) + "\n");
        }
        System.out.print(output);
    }
}
