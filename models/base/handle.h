#pragma once

#include <memory>

namespace meshdeck {

template <auto Release>
struct Releaser {
    void operator()(auto* handle) const { Release(handle); }
};

/// Owns a C library's object: `Handle<EVP_PKEY, EVP_PKEY_free>`.
template <typename T, auto Release>
using Handle = std::unique_ptr<T, Releaser<Release>>;

} // namespace meshdeck
