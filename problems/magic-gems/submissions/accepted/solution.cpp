#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;

using Row = vector<long long>;
using Matrix = vector<Row>;

Row times(const Row& row, const Matrix& matrix) {
    Row result(row.size());
    for (size_t from = 0; from < row.size(); from++)
        for (size_t to = 0; to < row.size(); to++)
            result[to] = (result[to] + row[from] * matrix[from][to]) % MODULUS;
    return result;
}

Row timesPower(Row row, Matrix square, long long exponent) {
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) row = times(row, square);
        Matrix next;
        for (const Row& each : square) next.push_back(times(each, square));
        square = next;
    }
    return row;
}

int main() {
    long long slots;
    int pieces;
    cin >> slots >> pieces;
    // The window holds f(i) to f(i + M - 1). A step slides it along, and adds its two ends.
    Matrix step(pieces, Row(pieces));
    for (int place = 1; place < pieces; place++) step[place][place - 1] = 1;
    step.front().back() = step.back().back() = 1;
    cout << timesPower(Row(pieces, 1), step, slots)[0] << '\n';
}
