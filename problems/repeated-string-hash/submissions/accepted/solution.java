import java.util.*;

public class Main {
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static long nextLong() {
        return Long.parseLong(tokens.nextToken());
    }

    static long hashRepeated(String word, long repeats, long base, long modulus) {
        long blockHash = 0, blockShift = 1;
        for (char letter : word.toCharArray()) {
            blockHash = (blockHash * base + letter) % modulus;
            blockShift = blockShift * base % modulus;
        }
        long hash = 0;
        for (; repeats > 0; repeats /= 2) {
            if (repeats % 2 == 1) hash = (hash * blockShift + blockHash) % modulus;
            blockHash = (blockHash * blockShift + blockHash) % modulus;
            blockShift = blockShift * blockShift % modulus;
        }
        return hash;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int count = nextInt(); count > 0; count--) {
            String word = tokens.nextToken();
            long k = nextLong(), b = nextLong(), m = nextLong();
            output.append(hashRepeated(word, k, b, m)).append('\n');
        }
        System.out.print(output);
    }
}
