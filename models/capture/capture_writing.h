#pragma once

#include "models/capture/frame.h"

#include <QByteArray>

namespace meshdeck::capture {

/// The start of a pcap file of raw IP.
QByteArray captureHeader();
/// With IP and UDP headers that are made from its addresses.
void appendPacket(QByteArray& file, const CapturedDatagram& packet);

} // namespace meshdeck::capture
