import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    static long seriesSum(long ratio, long terms, long modulus) {
        // A block of 1, 2, 4, ... terms: their sum, and the power of the ratio that comes next.
        long blockSum = 1, blockPower = ratio % modulus;
        long sum = 0;
        for (; terms > 0; terms /= 2) {
            if (terms % 2 == 1) sum = (blockSum + blockPower * sum) % modulus;
            blockSum = (blockSum + blockPower * blockSum) % modulus;
            blockPower = blockPower * blockPower % modulus;
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int count = nextInt(); count > 0; count--) {
            long a = nextLong(), n = nextLong(), m = nextLong();
            output.append(seriesSum(a, n, m)).append('\n');
        }
        System.out.print(output);
    }
}
