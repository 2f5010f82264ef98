#include "tests/interop/recordings.h"

#include "models/capture/capture_file.h"
#include "tests/support/datagrams.h"
#include "tests/support/runner.h"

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
    std::vector<Bytes> payloads;
    const auto keep = [&](const capture::CapturedDatagram& datagram) { payloads.push_back(toBytes(datagram.payload)); };
    if (const auto read = capture::readCapture(sharedFile(name), keep); !read)
        qFatal("%s", qPrintable(read.error().message));
    return payloads;
}

} // namespace meshdeck::test
