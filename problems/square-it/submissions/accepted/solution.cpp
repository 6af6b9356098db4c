#include <bits/stdc++.h>
using namespace std;

int main() {
    int count;
    cin >> count;
    while (count-- > 0) {
        int side;
        cin >> side;
        cout << side * side << '\n';
    }
}
