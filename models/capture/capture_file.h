#pragma once

#include "models/capture/frame.h"

#include <functional>

namespace meshdeck::capture {

struct Summary {
    std::uint64_t frames = 0;
    std::uint64_t datagrams = 0;
    /// Sentences on what is left out: the rest of a damaged file, and the frames without UDP, counted by their reasons.
    QString warning;
};

/// Is given the share of the work that is done. False cancels it.
using Progress = std::function<bool(double)>;

/// Streams the UDP datagrams of a pcap or pcapng file, which may be packed with gzip.
Result<Summary> readCapture(const QString& path, const std::function<void(const CapturedDatagram&)>& take,
                            const Progress& progress = {});

} // namespace meshdeck::capture
