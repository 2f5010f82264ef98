#pragma once

#include "models/fleet/device.h"
#include "models/protocol/csmp/signing.h"

namespace meshdeck::fleet {

/// The key that signs and, while it is being replaced, the next one.
struct Signers {
    /// Marks the devices that hold the next key. As a label it is stored, and can be filtered, imported and edited.
    static constexpr QLatin1StringView nextKeyLabel{"next-key"};

    csmp::Signer present;
    std::optional<csmp::Signer> next;

    [[nodiscard]] static bool isMarked(const Device& device)
    {
        return device.labels.contains(nextKeyLabel, Qt::CaseInsensitive);
    }
    [[nodiscard]] bool usesNextFor(const Device& device) const { return next && isMarked(device); }
};

} // namespace meshdeck::fleet
