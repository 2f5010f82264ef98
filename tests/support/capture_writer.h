#pragma once

#include "models/base/bytes.h"
#include "models/base/endpoint.h"
#include "models/base/time.h"
#include <QFile>

namespace meshdeck::test {

/// Writes UDP datagrams to a capture file, byte by byte from the formats' specifications.
class CaptureWriter {
public:
    /// With the numbers that tcpdump.org gives them.
    enum class Link : std::uint16_t { Null = 0, Ethernet = 1, Raw = 101, Loop = 108, Cooked = 113, Cooked2 = 276 };

    struct Format {
        Link link = Link::Ethernet;
        bool isNg = false;
        int vlanTags = 0;
    };

    CaptureWriter(const QString& path, Format format);
    void add(Micros time, const Endpoint& from, const Endpoint& to, ByteView payload);

    static Bytes frame(Format format, const Endpoint& from, const Endpoint& to, ByteView payload);

private:
    void write(std::initializer_list<std::uint64_t> words);

    QFile m_file;
    Format m_format;
};

} // namespace meshdeck::test
