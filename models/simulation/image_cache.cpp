#include "models/simulation/image_cache.h"

#include <QCryptographicHash>

namespace meshdeck::simulation {
namespace {

ImageCache::ImageBehaviour fateByName(std::string_view name)
{
    using enum ImageCache::ImageBehaviour;
    for (const auto& [start, behaviour] : {std::pair("brick", Bricks),
                                           {"flaky", BricksMost},
                                           {"bounce", FallsBack},
                                           {"hang", Hangs},
                                           {"loop", Loops},
                                           {"restless", Restless},
                                           {"unsteady", Unsteady},
                                           {"forgetful", Forgetful}}) {
        if (name.starts_with(start))
            return behaviour;
    }
    return Runs;
}

} // namespace

bool ImageCache::put(const std::string& hash, std::size_t size, std::size_t offset, const std::string& data)
{
    Entry& entry = m_entries[hash];
    if (entry.content.size() != size)
        entry = {std::string(size, '\0'), std::vector<bool>(size)};
    if (entry.isFilled[offset] && entry.isFilled[offset + data.size() - 1] &&
        entry.content.compare(offset, data.size(), data) == 0)
        return true;
    bool agrees = true;
    for (std::size_t at = offset; const char byte : data) {
        agrees &= !entry.isFilled[at] || entry.content[at] == byte;
        entry.content[at] = byte;
        entry.isFilled[at++] = true;
    }
    entry.behaviour.reset();
    return agrees;
}

ImageCache::ImageBehaviour ImageCache::behaviourOf(const std::string& hash)
{
    constexpr std::size_t nameOffset = 24;
    const auto found = m_entries.find(hash);
    if (found == m_entries.end()) // One that the device came with.
        return ImageBehaviour::Runs;
    Entry& entry = found->second;
    if (!entry.behaviour) {
        const auto name = std::string_view(entry.content).substr(std::min(nameOffset, entry.content.size()));
        const bool isIntact = QCryptographicHash::hash(entry.content, QCryptographicHash::Sha256).toStdString() == hash;
        entry.behaviour = isIntact ? fateByName(name) : ImageBehaviour::Corrupt;
    }
    return *entry.behaviour;
}

} // namespace meshdeck::simulation
