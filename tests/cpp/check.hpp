// Assertions that the C++ tests share. Each ends the program at the first failure.
#ifndef CHECK_HPP
#define CHECK_HPP

#include <earthline.hpp>

#include <cstdio>
#include <cstdlib>

inline void require(bool holds, const char *what) {
    if (holds) return;
    std::fprintf(stderr, "failed: %s\n", what);
    std::exit(1);
}

#define CHECK(...) require((__VA_ARGS__), #__VA_ARGS__)

// The call throws an Error of this status, whose text has these words.
template <class Call> bool refuses(earthline::Status status, const char *words, Call call) {
    try {
        call();
    } catch (const earthline::Error &error) {
        return error.status() == status && std::string(error.what()).find(words) != std::string::npos;
    }
    return false;
}

#endif
