#include "models/traffic/capture_records.h"

#include "models/capture/capture_writing.h"
#include "models/traffic/correlator.h"

namespace meshdeck::traffic {

Result<capture::Summary> readRecords(const QString& path, const PacketFilter& filter,
                                     const Decompression& decompression, const std::function<void(Record)>& take,
                                     const capture::Progress& progress)
{
    Correlator correlator;
    bool hasMatch = false;
    const auto consider = [&](const capture::CapturedDatagram& packet) {
        Record record = Record::of(packet);
        if (decompression.codec)
            record.decompress(*decompression.codec, decompression.ruleSet, decompression.gatewayPort);
        correlator.label(record);
        if (!filter.matches(record))
            return;
        hasMatch = true;
        take(std::move(record));
    };
    Result<capture::Summary> summary = capture::readCapture(path, consider, progress);
    if (summary && summary->datagrams > 0 && !hasMatch)
        summary->warning =
            (Text::tr("None of the capture's datagrams matches the filter.") + ' ' + summary->warning).trimmed();
    return summary;
}

void appendToCapture(QByteArray& file, const Record& record)
{
    capture::appendPacket(file, {record.time, record.source, record.destination, record.bytes, record.missing});
}

} // namespace meshdeck::traffic
