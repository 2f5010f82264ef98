#pragma once

#include "models/capture/frame.h"
#include "models/capture/packed_file.h"

namespace meshdeck::capture {

/// Reads the frames of a pcap or pcapng file. libpcap cannot: it takes one link type and snapshot length for a file.
class FrameReader {
public:
    static constexpr std::size_t maxBlockSize = 16 << 20;
    static constexpr std::size_t maxInterfaces = 65'536;

    /// Null if the file is neither.
    [[nodiscard]] static std::unique_ptr<FrameReader> of(PackedFile& file);

    FrameReader() = default;
    virtual ~FrameReader() = default;
    Q_DISABLE_COPY_MOVE(FrameReader)

    /// Empty at the end. The frame's bytes are valid until the next call.
    [[nodiscard]] virtual std::optional<Frame> next() = 0;

    QString damage; ///< Why it has ended early; empty if it has not.
};

} // namespace meshdeck::capture
