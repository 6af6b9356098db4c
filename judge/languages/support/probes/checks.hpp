// Comes before a C++ program that is built with checks, so that the library's own checks report their values.
#define _GLIBCXX_ASSERTIONS 1
#include <debug/assertions.h>

extern "C" void powjudge_bad_index(long long index, long long length) noexcept;
extern "C" void powjudge_empty_container() noexcept;

#undef __glibcxx_requires_subscript
#define __glibcxx_requires_subscript(index) \
  do { \
    if (index >= this->size()) powjudge_bad_index(index, this->size()); \
  } while (false)

#undef __glibcxx_requires_nonempty
#define __glibcxx_requires_nonempty() \
  do { \
    if (this->empty()) powjudge_empty_container(); \
  } while (false)

#ifdef POWJUDGE_WHOLE_LIBRARY
#include <bits/stdc++.h>
#endif
