#pragma once

#include "models/base/phrase.h"
#include "models/protocol/csmp/tlv.h"

#include <QJsonObject>

namespace meshdeck::csmp {

class CurrentTime;

/// A named value for people; a nested message has children.
struct DescribedField {
    QString name;
    QString value;
    std::vector<DescribedField> children;

    bool operator==(const DescribedField&) const = default;
};

/// The fields of a TLV's value by name. Unknown fields appear as `field 4`; a value that cannot be read, as `raw`.
[[nodiscard]] std::vector<DescribedField> describe(const TlvId& id, ByteView value);

/// The same for programs: keys in snake_case, bytes as hex, absent fields left out. What tlvs.proto does not describe
/// is also under `raw` or `field_4`, as released programs expect it.
[[nodiscard]] QJsonObject toJson(const TlvId& id, ByteView value);

/// Seconds since 1970, from whichever of its two forms the TLV has; 0 if it has neither. ISO 8601 without an offset is
/// UTC.
[[nodiscard]] std::uint32_t posixTimeOf(const CurrentTime& time);

/// NMSStatus.lastRegReason in words.
[[nodiscard]] Phrase registrationReason(std::uint32_t reason);

/// HardwareDesc.entPhysicalFunction in words.
[[nodiscard]] QString deviceFunction(std::uint32_t function);

} // namespace meshdeck::csmp
