#pragma once

#include "models/protocol/csmp/tlv.h"
#include "models/simulation/world.h"

namespace meshdeck::simulation {

/// A simulated device's firmware slots (1 running, 2 upload, 3 backup), and its side of CSMP §4.5.
class Flash {
public:
    Flash(World& world, const Node& node);

    [[nodiscard]] const std::string& version() const { return m_running.version; }
    void writeSlots(csmp::TlvWriter& out) const;
    /// False if the TLV is not about firmware.
    bool apply(const csmp::TlvView& tlv, csmp::TlvWriter& out, Now now);

    [[nodiscard]] Deadline loadDue() const { return m_spare && m_spare->load ? m_spare->load->due : Deadline(); }
    void forgetLoad();
    /// Carries out the load that is due.
    void load(Now now);
    [[nodiscard]] bool isBricked() const { return m_spare && m_spare->isBricked; }
    /// What the running image does.
    [[nodiscard]] ImageCache::ImageBehaviour behaviour() const { return m_world->images.behaviourOf(m_running.hash); }
    /// Whether a request has crashed the device since the last call.
    bool takeCrash() { return m_spare && std::exchange(m_spare->hasCrashed, false); }
    /// When it has loaded an image.
    [[nodiscard]] std::vector<Instant> loads() const { return m_spare ? m_spare->loads : std::vector<Instant>(); }

private:
    struct Image {
        std::string hash;
        std::string name;
        std::string version;
        std::uint32_t size = 0;
        std::uint32_t blockSize = 0;
        std::vector<bool> held;
        std::size_t lacking = 0;
        bool isComplete = true;
        bool isDamaged = false;
    };
    struct Load {
        std::string hash;
        std::uint32_t time = 0;
        Uptime due{};
    };
    /// Made at the first request, since most devices of a large simulation never get one.
    struct UploadState {
        Image upload;
        Image backup;
        std::optional<Load> load;
        std::vector<Instant> loads;
        bool isBricked = false;
        bool hasCrashed = false;
    };

    [[nodiscard]] Departures departures() const { return m_node->model->departures(); }
    [[nodiscard]] bool isAgent() const { return departures().isAgent; }
    void writeSlot(std::uint32_t index, const Image& image, csmp::TlvWriter& out) const;
    void beginTransfer(const csmp::TlvView& tlv, csmp::TlvWriter& out);
    void takeBlock(const csmp::TlvView& tlv);
    std::uint32_t scheduleLoad(const std::string& hash, std::uint32_t time, Now now);
    std::uint32_t setBackup(const std::string& hash);

    World* m_world;
    const Node* m_node;
    Image m_running;
    std::unique_ptr<UploadState> m_spare;
};

} // namespace meshdeck::simulation
