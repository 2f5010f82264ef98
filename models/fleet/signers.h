#pragma once

#include "models/fleet/device.h"
#include "models/protocol/csmp/signing.h"

namespace meshdeck::fleet {

/// The key that signs and, while it is being replaced, the next one.
struct Signers {
    /// Marks the devices that hold the next key. It is shown and filtered as a label, but only goes when it is
    /// removed by name.
    static constexpr QLatin1StringView nextKeyLabel{"next-key"};

    csmp::Signer present;
    std::optional<csmp::Signer> next;

    [[nodiscard]] static bool isMarked(const Device& device)
    {
        return device.labels().contains(nextKeyLabel, Qt::CaseInsensitive);
    }
    /// For a list that replaces all of a device's labels.
    [[nodiscard]] static QStringList keepingMark(const Device& device, QStringList labels)
    {
        if (isMarked(device) && !labels.contains(nextKeyLabel, Qt::CaseInsensitive))
            labels << nextKeyLabel;
        return labels;
    }
    [[nodiscard]] bool usesNextFor(const Device& device) const { return next && isMarked(device); }
};

} // namespace meshdeck::fleet
