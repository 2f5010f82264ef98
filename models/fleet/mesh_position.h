#pragma once

#include "models/base/optional_int.h"
#include "models/protocol/csmp/tlv.h"

#include <array>
#include <optional>

namespace meshdeck::fleet {

/// The place in the mesh, as last reported. What a device never reported is empty.
struct MeshPosition {
    OptionalInt pan;
    OptionalInt hops;
    OptionalInt rssi;               ///< dBm, towards the parent.
    OptionalInt pathEtx;            ///< On the device's own scale.
    OptionalInt parents;            ///< That it could choose from.
    std::int32_t meshInterface = 0; ///< Its ifIndex; 0 if unknown.
    std::uint64_t interfaceId = 0;  ///< Of its link-local address, by which its children name it; 0 if unknown.
    std::uint64_t parent = 0;       ///< The parent's interface ID; 0 if unknown.
};

/// A number that is taken from each payload that has it, kept with the device, and stored.
struct ReportedNumber {
    OptionalInt MeshPosition::* member;
    csmp::TlvId tlv;
    const char* field; ///< As in tlvs.proto. It has 32 bits.
    /// What is outside these cannot be a measurement, and is left out.
    std::int32_t least;
    std::int32_t most;
};

/// They are stored in this order, so a new one goes at the end. The range of RSSI is the one that Wi-SUN can encode.
inline constexpr std::array reportedNumbers{
    ReportedNumber{&MeshPosition::pan, csmp::tlv::wpanStatus, "panid", 0, 65'535},
    ReportedNumber{&MeshPosition::hops, csmp::tlv::rplMetrics, "hops", 0, 255},
    ReportedNumber{&MeshPosition::rssi, csmp::tlv::rplMetrics, "rssiForward", -174, 80},
    ReportedNumber{&MeshPosition::pathEtx, csmp::tlv::rplMetrics, "pathEtx", 0, 1'000'000},
    ReportedNumber{&MeshPosition::parents, csmp::tlv::rplInstance, "parentCount", 0, 255},
};

} // namespace meshdeck::fleet
