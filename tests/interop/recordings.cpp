#include "tests/interop/recordings.h"

#include "models/base/handle.h"
#include "tests/support/datagrams.h"
#include "tests/support/runner.h"

#include <pcap/pcap.h>

namespace meshdeck::test {

QList<QStringList> tableRows(const QString& name)
{
    QList<QStringList> rows;
    for (const QString& line : QString::fromUtf8(contentOf(sharedFile(name))).split('\n', Qt::SkipEmptyParts).mid(1))
        rows << line.split('\t');
    return rows;
}

Bytes recordedStep(const QString& step)
{
    for (const QStringList& row : tableRows("opencsmp-exchange.tsv")) {
        if (row[1] == step)
            return hex(row[2].toStdString());
    }
    qFatal("The recording has no step %s", qPrintable(step));
}

std::vector<Bytes> udpPayloads(const QString& name)
{
    constexpr std::size_t headers = 14 + 40 + 8;
    std::array<char, PCAP_ERRBUF_SIZE> error{};
    const Handle<pcap_t, pcap_close> capture(pcap_open_offline(qPrintable(sharedFile(name)), error.data()));
    std::vector<Bytes> payloads;
    pcap_pkthdr* header = nullptr;
    for (const std::uint8_t* data = nullptr; capture && pcap_next_ex(capture.get(), &header, &data) == 1;)
        payloads.push_back(toBytes(ByteView(data, header->caplen).subspan(headers)));
    return payloads;
}

} // namespace meshdeck::test
