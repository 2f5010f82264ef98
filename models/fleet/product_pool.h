#pragma once

#include "models/fleet/device.h"

#include <absl/container/flat_hash_map.h>

namespace meshdeck::fleet {

/// Hands out one shared copy of each distinct product, and forgets those that no device has any more.
class ProductPool {
public:
    [[nodiscard]] std::shared_ptr<const Product> share(const Product& product);

private:
    struct Hasher {
        std::size_t operator()(const Product& product) const;
    };

    absl::flat_hash_map<Product, std::weak_ptr<const Product>, Hasher> m_products;
    std::size_t m_sweepAt = 64;
};

} // namespace meshdeck::fleet
