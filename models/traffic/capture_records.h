#pragma once

#include "models/capture/capture_file.h"
#include "models/traffic/packet_filter.h"

namespace meshdeck::traffic {

/// Nothing in a SCHC packet says that it is one, so a capture needs to be told.
struct Decompression {
    std::shared_ptr<const schc::Codec> codec;
    std::string ruleSet;
    std::uint16_t gatewayPort = 0;
};

/// Streams the matching datagrams of a capture, labelled.
Result<capture::Summary> readRecords(const QString& path, const PacketFilter& filter,
                                     const Decompression& decompression, const std::function<void(Record)>& take,
                                     const capture::Progress& progress = {});

void appendToCapture(QByteArray& file, const Record& record);

} // namespace meshdeck::traffic
