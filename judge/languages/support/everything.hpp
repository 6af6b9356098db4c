// What the precompiled header is made from.
#include <bits/stdc++.h>
