#include "models/fleet/product_pool.h"

namespace meshdeck::fleet {

std::size_t ProductPool::Hasher::operator()(const Product& product) const
{
    return qHashMulti(QHashSeed::globalSeed(), product.model, product.maker, product.firmware, product.hardware,
                      product.subHardware, fingerprint(product.imageHash));
}

std::shared_ptr<const Product> ProductPool::share(const Product& product)
{
    if (m_products.size() >= m_sweepAt) {
        absl::erase_if(m_products, [](const auto& entry) { return entry.second.expired(); });
        m_sweepAt = 2 * m_products.size() + 64;
    }
    std::weak_ptr<const Product>& known = m_products[product];
    std::shared_ptr<const Product> shared = known.lock();
    if (!shared)
        known = shared = std::make_shared<const Product>(product);
    return shared;
}

} // namespace meshdeck::fleet
