#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace meshdeck::simulation {

/// One copy of each image for all simulated devices, put together from the blocks that they receive.
class ImageCache {
public:
    /// What an image does once it is loaded. The start of the name in its header chooses.
    enum class ImageBehaviour {
        Corrupt,
        Runs,
        Bricks,     ///< `brick`: it never starts.
        BricksMost, ///< `flaky`: it starts on one device in four.
        FallsBack,  ///< `bounce`: the old image starts instead.
        Hangs,      ///< `hang`: it registers, reports once, and stops.
        Loops,      ///< `loop`: it registers, reports once, and restarts.
        Restless,   ///< `restless`: it restarts after every third report or so.
        Unsteady,   ///< `unsteady`: it restarts by itself three times as often as other images.
        Forgetful,  ///< `forgetful`: it leaves reports out, so that three times as many are missed.
    };

    /// False if another device was sent other bytes for this place.
    bool put(const std::string& hash, std::size_t size, std::size_t offset, const std::string& data);
    /// Call it only when some device has all of the image.
    ImageBehaviour behaviourOf(const std::string& hash);

private:
    struct Entry {
        std::string content;
        std::vector<bool> isFilled;
        std::optional<ImageBehaviour> behaviour;
    };

    std::map<std::string, Entry> m_entries;
};

} // namespace meshdeck::simulation
