#pragma once

#include "models/fleet/device.h"
#include "models/protocol/csmp/tlv.h"

namespace meshdeck::fleet {

/// What still fits the 1,024-byte datagram of Cisco's agent, with a status request and a signature.
constexpr std::uint32_t maxBlockSize = 832;
constexpr std::uint32_t minBlockSize = 16;

/// What a kind of device does where devices differ (docs/profiles.md). The defaults are the cautious profile, which is
/// safe with every known port of Cisco's agent.
struct DeviceProfile {
    QString name = "cautious";

    /// Those of these three that are given must all match, in any letter case. A `*` at the end stands for any rest.
    QString hardware;
    QString maker;
    QString model;

    /// It loads an image at `loadTime`, and answers within `a=`. Cisco's agent waits from half to twice as long.
    bool keepsLoadTime = false;
    /// It ignores what is multicast to other groups. Cisco's agent obeys all of it once one GroupMatch has matched.
    bool honoursGroupMatch = false;
    /// It posts a notice for each image block that it hears, even for one that is meant for others.
    bool answersEveryBlock = true;
    /// It calls an image complete when block `size / blockSize` arrives, whatever it lacks.
    bool completesAtLastBlock = true;
    /// It follows a redirect in the answer to its registration. Cisco's agent would never finish registering.
    bool followsRedirect = false;
    /// Its parent, hops, signal and PAN ID are measured. Sample programs report constants.
    bool hasRealTopology = true;
    /// It takes a new signing certificate in SignatureSettings. Cisco's agent has its key compiled in.
    bool takesCertificate = false;

    std::uint32_t smallestBlock = 257; ///< Silicon Labs' port crashes unless block 0 is longer than the header.
    std::uint32_t largestBlock = maxBlockSize;
    std::uint32_t mostBlocks = 1024;
    std::uint32_t slotSize = 0;      ///< 0 if it is not known; then the device decides.
    std::uint32_t meshInterface = 0; ///< Its ifIndex; 0 to take the one that the device names in WPANStatus.
    csmp::VendorLayout vendorLayout = csmp::VendorLayout::Agent;

    [[nodiscard]] bool matches(const Product& product) const;
    bool operator==(const DeviceProfile&) const = default;
};

/// The operator's profiles and those that are built in.
class ProfileTable {
public:
    static constexpr std::size_t maxProfiles = 100;

    ProfileTable();

    [[nodiscard]] const DeviceProfile& of(const Product& product) const;
    [[nodiscard]] const DeviceProfile& of(const Device& device) const { return of(device.runs()); }
    /// In the order in which they are tried: the operator's, those that name the most first, then those that are built
    /// in. The last is the cautious one, which matches every device.
    [[nodiscard]] const std::vector<DeviceProfile>& all() const { return m_all; }
    [[nodiscard]] const std::vector<DeviceProfile>& own() const { return m_own; }
    [[nodiscard]] bool isBuiltIn(const DeviceProfile& profile) const;

    /// Adds one of the operator's, or replaces the one with that name. It hides a built-in one with the same name.
    Result<> put(const DeviceProfile& profile);
    Result<> remove(const QString& name);

private:
    void arrange();

    std::vector<DeviceProfile> m_own;
    std::vector<DeviceProfile> m_all;
};

} // namespace meshdeck::fleet
