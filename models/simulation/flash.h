#pragma once

#include "models/csmp/tlv.h"
#include "models/simulation/world.h"

namespace meshdeck::simulation {

/// A simulated device's firmware slots: 1 running, 2 upload, 3 backup.
class Flash {
public:
    explicit Flash(const Node& node);

    [[nodiscard]] const std::string& version() const { return m_running.version; }
    void writeSlots(csmp::TlvWriter& out) const;

private:
    struct Image {
        std::string hash;
        std::string name;
        std::string version;
        std::uint32_t size = 0;
    };

    const Node* m_node;
    Image m_running;
};

} // namespace meshdeck::simulation
