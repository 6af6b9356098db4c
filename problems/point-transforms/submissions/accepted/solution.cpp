#include <bits/stdc++.h>
using namespace std;

// A point is the row (x, y, z, 1), and each later move multiplies it on the right.
using Matrix = array<array<double, 4>, 4>;
const Matrix IDENTITY = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};

Matrix multiply(const Matrix& left, const Matrix& right) {
    Matrix result = {};
    for (int row = 0; row < 4; row++)
        for (int middle = 0; middle < 4; middle++)
            for (int column = 0; column < 4; column++) result[row][column] += left[row][middle] * right[middle][column];
    return result;
}

Matrix power(Matrix base, int exponent) {
    Matrix result = IDENTITY;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = multiply(result, base);
        base = multiply(base, base);
    }
    return result;
}

// By Rodrigues' formula.
Matrix rotation(double x, double y, double z, double degrees) {
    double length = sqrt(x * x + y * y + z * z);
    x /= length, y /= length, z /= length;
    double c = cos(degrees * M_PI / 180), s = sin(degrees * M_PI / 180), t = 1 - c;
    return {{{c + t * x * x, t * x * y + s * z, t * x * z - s * y, 0},
             {t * x * y - s * z, c + t * y * y, t * y * z + s * x, 0},
             {t * x * z + s * y, t * y * z - s * x, c + t * z * z, 0},
             {0, 0, 0, 1}}};
}

Matrix readMove(const string& name) {
    double x, y, z, degrees;
    cin >> x >> y >> z;
    if (name == "shift") return {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {x, y, z, 1}}};
    if (name == "scale") return {{{x, 0, 0, 0}, {0, y, 0, 0}, {0, 0, z, 0}, {0, 0, 0, 1}}};
    cin >> degrees;
    return rotation(x, y, z, degrees);
}

Matrix readBlock() {
    Matrix result = IDENTITY;
    for (string name; cin >> name && name != "end";) {
        int repeats = 1;
        if (name == "repeat") cin >> repeats;
        result = multiply(result, name == "repeat" ? power(readBlock(), repeats) : readMove(name));
    }
    return result;
}

int main() {
    int scripts, points;
    for (cin >> scripts; scripts > 0; scripts--) {
        Matrix script = readBlock();
        for (cin >> points; points > 0; points--) {
            double x, y, z;
            cin >> x >> y >> z;
            auto moved = multiply({{{x, y, z, 1}}}, script)[0];
            printf("%.6f %.6f %.6f\n", moved[0], moved[1], moved[2]);
        }
    }
}
