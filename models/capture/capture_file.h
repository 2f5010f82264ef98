#pragma once

#include "models/capture/frame.h"

#include <functional>

namespace meshdeck::capture {

struct Summary {
    std::uint64_t frames = 0;
    QString warning; ///< Why the file was not read to its end.
};

/// Is given the share of the work that is done. False cancels it.
using Progress = std::function<bool(double)>;

/// Streams the UDP datagrams of a pcap or pcapng file.
Result<Summary> readCapture(const QString& path, const std::function<void(const CapturedDatagram&)>& take,
                            const Progress& progress = {});

} // namespace meshdeck::capture
