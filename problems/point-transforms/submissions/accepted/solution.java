import java.util.*;

public class Main {
    static final double[][] IDENTITY = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    static StringTokenizer tokens;

    static int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    static double nextDouble() {
        return Double.parseDouble(tokens.nextToken());
    }

    // A point is the row (x, y, z, 1), and each later move multiplies it on the right.
    static double[][] multiply(double[][] left, double[][] right) {
        double[][] result = new double[left.length][4];
        for (int row = 0; row < left.length; row++)
            for (int middle = 0; middle < 4; middle++)
                for (int column = 0; column < 4; column++) result[row][column] += left[row][middle] * right[middle][column];
        return result;
    }

    static double[][] power(double[][] base, int exponent) {
        double[][] result = IDENTITY;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result = multiply(result, base);
            base = multiply(base, base);
        }
        return result;
    }

    // By Rodrigues' formula.
    static double[][] rotation(double axisX, double axisY, double axisZ, double degrees) {
        double length = Math.sqrt(axisX * axisX + axisY * axisY + axisZ * axisZ);
        double x = axisX / length, y = axisY / length, z = axisZ / length;
        double c = Math.cos(Math.toRadians(degrees)), s = Math.sin(Math.toRadians(degrees)), t = 1 - c;
        return new double[][] {
            {c + t * x * x, t * x * y + s * z, t * x * z - s * y, 0},
            {t * x * y - s * z, c + t * y * y, t * y * z + s * x, 0},
            {t * x * z + s * y, t * y * z - s * x, c + t * z * z, 0},
            {0, 0, 0, 1},
        };
    }

    static double[][] readCommand(String name) {
        if (name.equals("repeat")) {
            int repeats = nextInt();
            return power(readBlock(), repeats);
        }
        double x = nextDouble(), y = nextDouble(), z = nextDouble();
        if (name.equals("shift")) return new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {x, y, z, 1}};
        if (name.equals("scale")) return new double[][] {{x, 0, 0, 0}, {0, y, 0, 0}, {0, 0, z, 0}, {0, 0, 0, 1}};
        return rotation(x, y, z, nextDouble());
    }

    static double[][] readBlock() {
        double[][] result = IDENTITY;
        for (String name = tokens.nextToken(); !name.equals("end"); name = tokens.nextToken())
            result = multiply(result, readCommand(name));
        return result;
    }

    public static void main(String[] args) throws Exception {
        tokens = new StringTokenizer(new String(System.in.readAllBytes()));
        StringBuilder output = new StringBuilder();
        for (int scripts = nextInt(); scripts > 0; scripts--) {
            double[][] script = readBlock();
            for (int points = nextInt(); points > 0; points--) {
                double[] moved = multiply(new double[][] {{nextDouble(), nextDouble(), nextDouble(), 1}}, script)[0];
                output.append(String.format(Locale.ROOT, "%.6f %.6f %.6f\n", moved[0], moved[1], moved[2]));
            }
        }
        System.out.print(output);
    }
}
