#pragma once

#include "models/base/bytes.h"

#include <QStringList>

/// Readers for the files in ../shared/data.
namespace meshdeck::test {

/// Without the header.
[[nodiscard]] QList<QStringList> tableRows(const QString& name);
/// The first datagram of that step in the recording of Cisco's agent.
[[nodiscard]] Bytes recordedStep(const QString& step);
/// Of a capture of UDP over IPv6 over Ethernet.
[[nodiscard]] std::vector<Bytes> udpPayloads(const QString& name);

} // namespace meshdeck::test
