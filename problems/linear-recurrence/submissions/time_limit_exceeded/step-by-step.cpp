#include <bits/stdc++.h>
using namespace std;

long long divisor;

using Row = vector<long long>;
using Matrix = vector<Row>;

Row times(const Row& row, const Matrix& matrix) {
    Row result(row.size());
    for (size_t from = 0; from < row.size(); from++)
        for (size_t to = 0; to < row.size(); to++)
            result[to] = (result[to] + row[from] * matrix[from][to]) % divisor;
    return result;
}

Row timesPower(Row row, const Matrix& step, long long exponent) {
    while (exponent-- > 0) row = times(row, step);
    return row;
}

long long readResidue() {
    long long value;
    cin >> value;
    return (value % divisor + divisor) % divisor;
}

int main() {
    int order;
    long long index;
    cin >> order >> index >> divisor;
    // The ones slide the terms along, and the last column forms the new one.
    Matrix step(order, Row(order));
    for (int place = 1; place < order; place++) step[place][place - 1] = 1;
    for (int place = order - 1; place >= 0; place--) step[place].back() = readResidue();
    Row terms(order);
    for (long long& term : terms) term = readResidue();
    cout << timesPower(terms, step, index)[0] << '\n';
}
