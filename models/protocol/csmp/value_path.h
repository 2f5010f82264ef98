#pragma once

#include "models/base/time.h"
#include "models/protocol/csmp/tlv.h"
#include <functional>

namespace meshdeck::csmp {

/// Where a number is inside a TLV. It is read straight from the bytes, so it needs no message type once it is made.
struct ValuePath {
    TlvId tlv;
    std::vector<std::uint32_t> numbers; ///< Of the field, after those of the messages around it.
    int type = 0;                       ///< A `google::protobuf::FieldDescriptor::Type`.
    bool isZeroIfAbsent = false;        ///< As proto3 writes a zero.
    QString text;                       ///< Such as `Uptime.sysUpTime` or `e32473.16.battery.millivolts`.

    /// From `TLV.FIELD[.FIELD]`, in any letter case and also in snake_case.
    [[nodiscard]] static Result<ValuePath> find(const QString& path);

    /// Calls `take` for each value in the TLV, since a list can have several. Text counts if it is a number. Text that
    /// is a date counts as the days from `now` until then.
    void read(ByteView value, Instant now, const std::function<void(double)>& take) const;
};

} // namespace meshdeck::csmp
